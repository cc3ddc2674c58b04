package org.mcdata.engine.server.location;

import java.time.Instant;
import java.util.List;
import org.mcdata.engine.model.Bytes;

/** Where the history of positions is kept: for each bucket of users, a chunk every few seconds. */
public interface TrackStore {
  void add(int bucket, Instant storedAt, Bytes chunk);

  /** From inclusive, until exclusive. */
  List<Bytes> chunks(int bucket, Instant from, Instant until);

  /** Removes the oldest of that span, but no more than a short commit can. */
  void purge(int bucket, Instant from, Instant until);
}
