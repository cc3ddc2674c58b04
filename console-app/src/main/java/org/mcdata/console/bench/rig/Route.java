package org.mcdata.console.bench.rig;

import java.util.BitSet;
import org.mcdata.engine.model.Target;

/**
 * Where a message goes, and which of the fleet must get it.
 *
 * @param first the number of the first such radio; the sender is never one of them
 * @param until the number after the last
 */
public record Route(Target to, int first, int until, int priority) {
  public static Route toRadio(int number) {
    return new Route(BenchSite.toUser(BenchSite.radio(number)), number, number + 1, 0);
  }

  public static Route toGroup(String name, int first, int until) {
    return new Route(BenchSite.toGroup(name), first, until, 0);
  }

  BitSet recipientsFrom(int sender) {
    BitSet recipients = new BitSet(until);
    recipients.set(first, until);
    recipients.clear(sender);
    return recipients;
  }
}
