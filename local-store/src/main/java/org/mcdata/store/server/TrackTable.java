package org.mcdata.store.server;

import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.server.location.TrackStore;
import org.mcdata.store.jdbc.Sql;

/** The history of positions. */
record TrackTable(Supplier<Sql> sql) implements TrackStore {
  /** Ten minutes of one bucket. The purge comes every minute, so it gains on any backlog. */
  private static final int PURGED_AT_ONCE = 60;

  @Override
  public void add(int bucket, Instant storedAt, Bytes chunk) {
    sql.get().update("INSERT INTO track_chunk VALUES (?, ?, ?)", bucket, storedAt, chunk);
  }

  @Override
  public List<Bytes> chunks(int bucket, Instant from, Instant until) {
    return sql.get()
        .list(
            "SELECT fixes FROM track_chunk WHERE bucket = ? AND stored_at >= ? AND stored_at < ? ORDER BY bucket, stored_at",
            row -> row.bytes("fixes"),
            bucket,
            from,
            until);
  }

  @Override
  public void purge(int bucket, Instant from, Instant until) {
    sql.get()
        .list(
            "SELECT stored_at FROM track_chunk WHERE bucket = ? AND stored_at >= ? AND stored_at < ? ORDER BY bucket, stored_at LIMIT "
                + PURGED_AT_ONCE,
            row -> row.instant("stored_at"),
            bucket,
            from,
            until)
        .forEach(
            at ->
                sql.get()
                    .update(
                        "DELETE FROM track_chunk WHERE bucket = ? AND stored_at = ?", bucket, at));
  }
}
