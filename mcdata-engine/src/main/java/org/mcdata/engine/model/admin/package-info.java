/** A site's configuration and its devices, as an administrator sees and changes them. */
@NullMarked
package org.mcdata.engine.model.admin;

import org.jspecify.annotations.NullMarked;
