/** HTTP and WebSocket: a small server on Netty, and a client on the JDK's. */
@NullMarked
package org.mcdata.engine.net.http;

import org.jspecify.annotations.NullMarked;
