package org.mcdata.engine.server.delivery;

import org.mcdata.engine.model.Urgency;

/**
 * Where a parcel stands in a queue.
 *
 * @param topic names a matter whose state the parcel tells, or is empty
 * @param supersedes whether it makes the topic's earlier parcels pointless, so that they are
 *     dropped
 */
public record Rank(Urgency urgency, int priority, String topic, boolean supersedes) {
  /** Above any priority that a site can give, so that no amount of messages delays an alert. */
  private static final int ALERT_PRIORITY = 256;

  public static Rank of(Urgency urgency, int priority) {
    return new Rank(urgency, priority, "", false);
  }

  public static Rank alert(String topic) {
    return new Rank(Urgency.EMERGENCY, ALERT_PRIORITY, topic, true);
  }

  boolean isAlert() {
    return priority == ALERT_PRIORITY;
  }

  public Rank about(String matter) {
    return new Rank(urgency, priority, matter, false);
  }
}
