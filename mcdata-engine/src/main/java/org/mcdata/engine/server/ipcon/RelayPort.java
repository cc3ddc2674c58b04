package org.mcdata.engine.server.ipcon;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.udp.TunnelEnd;
import org.mcdata.engine.net.udp.UdpPort;
import org.mcdata.engine.wire.binary.IpPackets;
import org.slf4j.LoggerFactory;

/**
 * The server's UDP port towards one end of a link. Packets pass on a thread of their own, so that
 * no download delays an alert.
 */
final class RelayPort {
  private static final int RANGE = 1_000;
  private static final Loop RELAY = Loop.named("mcdata-relay");

  private final UdpPort port;
  private final AtomicLong passed = new AtomicLong();
  private final AtomicLong allowance = new AtomicLong();
  private volatile @Nullable Route route;

  private record Route(TunnelEnd from, UdpPort out, TunnelEnd to) {}

  private RelayPort(UdpPort port, LongAdder dropped) {
    this.port = port;
    port.listen(
        RELAY,
        (datagram, from) -> {
          if (!forward(datagram, from)) {
            dropped.increment();
          }
        });
  }

  /** Empty if no port is free. With a {@code first} of 0 it takes any. */
  static Optional<RelayPort> open(String host, int first, LongAdder dropped) {
    for (int step = 0; step < (first == 0 ? 1 : RANGE); step++) {
      try {
        return Optional.of(
            new RelayPort(UdpPort.bind(new InetSocketAddress(host, first + step)), dropped));
      } catch (IOException taken) {
        LoggerFactory.getLogger(RelayPort.class).trace("A port is not free", taken);
      }
    }
    return Optional.empty();
  }

  int number() {
    return port.address().getPort();
  }

  /** From now on, what that end sends here leaves the other port for the other end. */
  void connect(TunnelEnd from, RelayPort out, TunnelEnd to) {
    route = new Route(from, out.port, to);
  }

  /** How many more octets may pass. The packet that uses the last of them still does. */
  void allow(long octets) {
    allowance.set(octets);
  }

  /** The octets of IP that have passed since the last call. */
  long takePassed() {
    return passed.getAndSet(0);
  }

  void close() {
    route = null;
    port.close();
  }

  private boolean forward(Bytes datagram, InetSocketAddress from) {
    Route now = route;
    int octets = datagram.size() - IpPackets.GRE_BYTES;
    if (now == null
        || !now.from().sent(from)
        || !IpPackets.isGre(datagram)
        || allowance.getAndAdd(-octets) <= 0) {
      return false;
    }
    passed.addAndGet(octets);
    now.out().send(datagram, now.to().address());
    return true;
  }
}
