package org.mcdata.engine.client.offnetwork;

import java.net.InetSocketAddress;
import java.time.InstantSource;
import org.mcdata.engine.client.core.Recent;

/** How much each source may say: a burst, and then a steady rate. */
final class Allowance {
  static final int BURST = 500;
  private static final int PER_SECOND = 50;

  private final InstantSource clock;
  private final Recent<InetSocketAddress, Left> sources = new Recent<>();

  private record Left(double count, long millis) {}

  Allowance(InstantSource clock) {
    this.clock = clock;
  }

  /** A host cannot get more by changing its port, but on loopback only the port tells two apart. */
  static InetSocketAddress sourceOf(InetSocketAddress from) {
    return from.getAddress().isLoopbackAddress()
        ? from
        : new InetSocketAddress(from.getAddress(), 0);
  }

  boolean take(InetSocketAddress from) {
    long now = clock.millis();
    Left before = sources.get(sourceOf(from)).orElse(new Left(BURST, now));
    double count =
        Math.min(
            BURST, before.count() + (double) Math.abs(now - before.millis()) * PER_SECOND / 1e3);
    sources.put(sourceOf(from), new Left(count < 1 ? count : count - 1, now));
    return count >= 1;
  }
}
