/**
 * The console's own copy of one user's traffic: history, outbox, reports, drafts, files and alarms.
 */
@NullMarked
package org.mcdata.store.console;

import org.jspecify.annotations.NullMarked;
