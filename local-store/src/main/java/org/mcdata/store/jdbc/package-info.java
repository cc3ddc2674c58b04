/** Opening, migrating and syncing a database, and running SQL on it. */
@NullMarked
package org.mcdata.store.jdbc;

import org.jspecify.annotations.NullMarked;
