/** Identities, messages and what a user may know of the site, as immutable records. */
@NullMarked
package org.mcdata.engine.model;

import org.jspecify.annotations.NullMarked;
