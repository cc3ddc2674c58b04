/** MSRP (RFC 4975): messages of any size, cut into chunks, over TCP. */
@NullMarked
package org.mcdata.engine.net.msrp;

import org.jspecify.annotations.NullMarked;
