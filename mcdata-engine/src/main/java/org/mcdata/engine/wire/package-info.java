/** Bytes to records and back, for binary messages, XML, multipart and JSON. No I/O. */
@NullMarked
package org.mcdata.engine.wire;

import org.jspecify.annotations.NullMarked;
