/** Steps of the build that make the distribution start quickly. None of this is shipped. */
@NullMarked
package org.mcdata.packaging;

import org.jspecify.annotations.NullMarked;
