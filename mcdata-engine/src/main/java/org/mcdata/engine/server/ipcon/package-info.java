/** IP connectivity: links that carry other equipment's packets (TS 23.282 5.11, 7.14). */
@NullMarked
package org.mcdata.engine.server.ipcon;

import org.jspecify.annotations.NullMarked;
