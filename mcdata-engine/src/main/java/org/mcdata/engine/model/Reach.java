package org.mcdata.engine.model;

import java.util.Map;
import java.util.Set;

/**
 * What a device knows of its off-network link.
 *
 * @param users who have been heard of lately, by their own word
 * @param dropped how many datagrams it has not used since it was opened
 */
public record Reach(Set<McDataId> users, Map<Drop, Long> dropped) {
  public static final Reach NOBODY = new Reach(Set.of(), Map.of());

  /** Why a datagram is dropped. */
  public enum Drop {
    MALFORMED,
    OVERSIZED,
    /** Usual, since each message is sent five times. */
    REPEATED,
    /** From or for somebody whom the configuration does not allow. */
    REFUSED,
    /** Its sender is past a limit. */
    FLOOD
  }

  public Reach {
    users = Set.copyOf(users);
    dropped = Map.copyOf(dropped);
  }

  public long count(Drop why) {
    return dropped.getOrDefault(why, 0L);
  }
}
