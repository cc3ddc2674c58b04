package org.mcdata.engine.server.delivery;

import java.time.Instant;
import java.util.Comparator;
import org.mcdata.engine.model.Urgency;

/**
 * The label on something that is owed to one or more users. Only labels stay in memory.
 *
 * @param id rises with age, also across restarts
 */
public record Parcel(long id, Rank rank, Instant expiresAt) {
  static final Comparator<Parcel> DELIVERY_ORDER = Parcel::byDelivery;
  static final Comparator<Parcel> EXPIRY_ORDER = Parcel::byExpiry;

  // These are spelled out because each delivery makes a dozen comparisons.
  private static int byDelivery(Parcel one, Parcel other) {
    int order = other.urgency().compareTo(one.urgency());
    order = order != 0 ? order : Integer.compare(other.rank.priority(), one.rank.priority());
    return order != 0 ? order : Long.compare(one.id, other.id);
  }

  private static int byExpiry(Parcel one, Parcel other) {
    int order = one.expiresAt.compareTo(other.expiresAt);
    return order != 0 ? order : Long.compare(one.id, other.id);
  }

  Urgency urgency() {
    return rank.urgency();
  }
}
