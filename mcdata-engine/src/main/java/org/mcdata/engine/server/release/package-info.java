/** Ending a communication, with or without a warning, and extensions (TS 23.282 7.7). */
@NullMarked
package org.mcdata.engine.server.release;

import org.jspecify.annotations.NullMarked;
