/** The console's own copy of one user's traffic: history, outbox, reports and drafts. */
@NullMarked
package org.mcdata.store.console;

import org.jspecify.annotations.NullMarked;
