/** TLS for every protocol: whom a client trusts, what a server presents, and the handshake. */
@NullMarked
package org.mcdata.engine.net.tls;

import org.jspecify.annotations.NullMarked;
