/** Plain datagrams: the multicast link of off-network work, and the ports of IP tunnels. */
@NullMarked
package org.mcdata.engine.net.udp;

import org.jspecify.annotations.NullMarked;
