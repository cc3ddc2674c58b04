package org.mcdata.engine.server.delivery;

import java.time.Instant;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The deliveries that gather until the writer comes to them, so that a group's are one change to
 * the store. The rules thread adds, and the writer takes.
 */
final class Settlement {
  private final Map<Long, BitSet> places = new LinkedHashMap<>();
  private boolean closed;

  /** False if it comes too late for this settlement. */
  synchronized boolean add(long parcelId, int place) {
    if (!closed) {
      places.computeIfAbsent(parcelId, key -> new BitSet()).set(place);
    }
    return !closed;
  }

  /** What follows must reach the store after some other work that is about to be given to it. */
  synchronized void close() {
    closed = true;
  }

  void store(QueueStore store, Instant now) {
    close();
    places.forEach((parcelId, done) -> store.settle(parcelId, done, now));
  }
}
