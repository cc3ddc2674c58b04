/** The server's stores on JDBC, in a folder or in PostgreSQL, and their backup and restore. */
@NullMarked
package org.mcdata.store.server;

import org.jspecify.annotations.NullMarked;
