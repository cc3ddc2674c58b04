package org.mcdata.engine.client.offnetwork;

import java.net.InetSocketAddress;
import java.time.InstantSource;
import org.mcdata.engine.client.core.Recent;

/** How much each source may say: a burst, and then a steady rate. */
final class Allowance {

  private final InstantSource clock;
  private final int burst;
  private final int perSecond;
  private final Recent<InetSocketAddress, Left> sources = new Recent<>();

  private record Left(double count, long millis) {}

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
    long now = clock.millis();
    Left before = sources.get(sourceOf(from)).orElse(new Left(burst, now));
    double count =
        Math.min(
            burst, before.count() + (double) Math.abs(now - before.millis()) * perSecond / 1e3);
    sources.put(sourceOf(from), new Left(count < cost ? count : count - cost, now));
    return count >= cost;
  }
}
