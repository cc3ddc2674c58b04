package org.mcdata.engine.net.udp;

import java.net.InetSocketAddress;

/**
 * The far end of an IP link, as it was negotiated.
 *
 * @param address where it receives
 * @param sourcePort from which it sends
 */
public record TunnelEnd(InetSocketAddress address, int sourcePort) {
  public boolean sent(InetSocketAddress from) {
    return from.getPort() == sourcePort && from.getAddress().equals(address.getAddress());
  }
}
