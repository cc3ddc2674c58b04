/** Prepares the distribution so that it starts quickly. */
@NullMarked
package org.mcdata.packaging;

import org.jspecify.annotations.NullMarked;
