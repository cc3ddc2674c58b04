package org.mcdata.store.console;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;
import org.mcdata.store.jdbc.Sql;

/**
 * Numbers messages. Arrivals are far apart, so that history fits between them with no renumbering.
 */
final class Order {
  private static final long GAP = 1L << 36;

  /** The time that a gap stands for where a message has no neighbour. */
  private static final long GAP_MILLIS = Duration.ofDays(7).toMillis();

  private record Place(long seq, long millis) {}

  private Order() {}

  static long next(Sql sql) {
    long last =
        sql.first("SELECT COALESCE(MAX(seq), 0) AS seq FROM message", row -> row.number("seq"))
            .orElseThrow();
    return (last / GAP + 1) * GAP;
  }

  /**
   * In time order within its conversation, and among the others as far as that allows. A gap is
   * shared out in proportion to time, so it lasts in whatever order history comes.
   */
  static long at(Sql sql, McDataId peer, Instant time) {
    long millis = time.toEpochMilli();
    Place after =
        place(
                sql,
                "USE INDEX (conversation_time) WHERE peer = ? AND placed_at <= ? ORDER BY peer, placed_at DESC, seq DESC",
                peer,
                time)
            .orElse(new Place(0, millis - GAP_MILLIS));
    long before =
        place(
                sql,
                "USE INDEX (message_forward) WHERE peer = ? AND seq > ? ORDER BY peer, seq",
                peer,
                after.seq())
            .map(Place::seq)
            .orElse(Long.MAX_VALUE);
    Place low =
        place(
                sql,
                "USE INDEX (message_time) WHERE placed_at <= ? ORDER BY placed_at DESC, seq DESC",
                time)
            .filter(other -> other.seq() > after.seq() && other.seq() < before)
            .orElse(after);
    Place high = following(sql, low, millis);
    while (high.seq() - low.seq() < 2) {
      low = high;
      high = following(sql, low, millis);
    }
    long room = high.seq() - low.seq();
    double share =
        high.millis() > millis && low.millis() <= millis
            ? (millis - low.millis()) / (double) (high.millis() - low.millis())
            : 0.01;
    return low.seq() + Math.max(1, Math.min(room - 1, (long) (share * (double) room)));
  }

  private static Place following(Sql sql, Place place, long millis) {
    return place(sql, "WHERE seq > ? ORDER BY seq", place.seq())
        .orElse(new Place(place.seq() + GAP, millis + GAP_MILLIS));
  }

  private static Optional<Place> place(Sql sql, String clauses, Object... values) {
    return sql.first(
        "SELECT seq, placed_at FROM message " + clauses + " LIMIT 1",
        row -> new Place(row.number("seq"), row.number("placed_at")),
        values);
  }
}
