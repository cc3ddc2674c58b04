/**
 * Sockets and threads. Netty's and jain-sip's types do not leave this package or those below it.
 */
@NullMarked
package org.mcdata.engine.net;

import org.jspecify.annotations.NullMarked;
