/** The way to PostgreSQL, and the locks by which one server at a time leads a site there. */
@NullMarked
package org.mcdata.store.postgres;

import org.jspecify.annotations.NullMarked;
