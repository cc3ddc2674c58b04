package org.mcdata.engine.client.offnetwork;

import java.net.InetSocketAddress;
import java.util.Optional;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.binary.Datagram;

/**
 * Reads datagrams, and counts those that cannot be. A flood is dropped before it is parsed, or the
 * system's buffer would fill meanwhile and lose everyone else's.
 */
final class Doorway {
  private static final int BURST_BYTES = 3 << 20;
  private static final int BYTES_PER_SECOND = 400_000;
  private static final int LEAST_COST = 256;

  private final Air air;
  private final Allowance allowance;

  Doorway(Air air) {
    this.air = air;
    allowance = new Allowance(air.scheduler, BURST_BYTES, BYTES_PER_SECOND);
  }

  Optional<Datagram> read(Bytes octets, InetSocketAddress from) {
    if (octets.size() > Datagram.MAX_BYTES) {
      air.drop(Reach.Drop.OVERSIZED);
    } else if (!Datagram.isAlertOrFileTraffic(octets)
        && !allowance.take(from, Math.max(LEAST_COST, octets.size()))) {
      air.drop(Reach.Drop.FLOOD);
    } else {
      try {
        return Optional.of(Datagram.decode(octets));
      } catch (MalformedException e) {
        air.drop(Reach.Drop.MALFORMED);
      }
    }
    return Optional.empty();
  }
}
