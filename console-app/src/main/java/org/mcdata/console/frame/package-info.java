/** What surrounds every view: the rail, banners, status bar, sheets, keys and the palette. */
@NullMarked
package org.mcdata.console.frame;

import org.jspecify.annotations.NullMarked;
