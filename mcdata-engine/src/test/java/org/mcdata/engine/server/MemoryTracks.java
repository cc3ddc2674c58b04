package org.mcdata.engine.server;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.server.location.TrackStore;

final class MemoryTracks implements TrackStore {
  private final Map<Integer, NavigableMap<Instant, Bytes>> buckets = new HashMap<>();

  @Override
  public void add(int bucket, Instant storedAt, Bytes chunk) {
    buckets.computeIfAbsent(bucket, key -> new TreeMap<>()).put(storedAt, chunk);
  }

  @Override
  public List<Bytes> chunks(int bucket, Instant from, Instant until) {
    return List.copyOf(buckets.getOrDefault(bucket, new TreeMap<>()).subMap(from, until).values());
  }

  @Override
  public void purge(int bucket, Instant from, Instant until) {
    buckets
        .getOrDefault(bucket, new TreeMap<>())
        .keySet()
        .removeIf(at -> !at.isBefore(from) && at.isBefore(until));
  }
}
