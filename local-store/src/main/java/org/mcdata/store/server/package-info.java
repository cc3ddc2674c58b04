/** The server's stores on JDBC. */
@NullMarked
package org.mcdata.store.server;

import org.jspecify.annotations.NullMarked;
