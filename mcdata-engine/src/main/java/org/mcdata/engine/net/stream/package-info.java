/** Data that is too large to hold, passed a piece at a time between sockets and the disk. */
@NullMarked
package org.mcdata.engine.net.stream;

import org.jspecify.annotations.NullMarked;
