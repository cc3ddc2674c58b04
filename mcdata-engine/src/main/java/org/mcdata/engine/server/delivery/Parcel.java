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
  static final Comparator<Parcel> DELIVERY_ORDER =
      Comparator.comparing(Parcel::urgency, Comparator.reverseOrder())
          .thenComparingInt(parcel -> -parcel.rank().priority())
          .thenComparingLong(Parcel::id);

  static final Comparator<Parcel> EXPIRY_ORDER =
      Comparator.comparing(Parcel::expiresAt).thenComparingLong(Parcel::id);

  Urgency urgency() {
    return rank.urgency();
  }
}
