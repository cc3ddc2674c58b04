/**
 * The Map view. What lies still (tiles and overlays) is painted into squares on other threads, so
 * that a frame is some copies of those and the marks of the units in sight.
 */
@NullMarked
package org.mcdata.console.map;

import org.jspecify.annotations.NullMarked;
