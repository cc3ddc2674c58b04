package org.mcdata.engine.client.offnetwork;

import java.net.InetSocketAddress;
import java.time.InstantSource;
import org.mcdata.engine.support.Recent;
import org.mcdata.engine.support.TokenBucket;

/** How much each source may say: a burst, and then a steady rate. */
final class Allowance {

  private final InstantSource clock;
  private final int burst;
  private final int perSecond;
  private final Recent<InetSocketAddress, TokenBucket> sources = new Recent<>();

  Allowance(InstantSource clock, int burst, int perSecond) {
    this.burst = burst;
    this.perSecond = perSecond;
    this.clock = clock;
  }

  /** A host cannot get more by changing its port, but on loopback only the port tells two apart. */
  static InetSocketAddress sourceOf(InetSocketAddress from) {
    return from.getAddress().isLoopbackAddress()
        ? from
        : new InetSocketAddress(from.getAddress(), 0);
  }

  boolean take(InetSocketAddress from, int cost) {
    return sources
        .computeIfAbsent(sourceOf(from), source -> new TokenBucket(burst, perSecond))
        .take(cost, clock.millis());
  }
}
