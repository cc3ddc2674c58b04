/**
 * Ad hoc groups (TS 23.282 7.17), and groups that are joined into one. Each is laid over the site
 * as an ordinary group, so that messages, sessions, files, alarms and the record need no rules of
 * their own.
 */
@NullMarked
package org.mcdata.engine.server.adhoc;

import org.jspecify.annotations.NullMarked;
