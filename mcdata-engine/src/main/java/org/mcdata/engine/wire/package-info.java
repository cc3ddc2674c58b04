/** Bytes to records and back, with no I/O: multipart, SDP and JSON here, and the rest below. */
@NullMarked
package org.mcdata.engine.wire;

import org.jspecify.annotations.NullMarked;
