/** The step of the build that makes the installers. None of this is shipped. */
@NullMarked
package org.mcdata.packaging.installer;

import org.jspecify.annotations.NullMarked;
