/** Where radios are and have been, and the zones that they cross (TS 23.282 7.15). */
@NullMarked
package org.mcdata.engine.server.location;

import org.jspecify.annotations.NullMarked;
