package org.mcdata.engine.server.search;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.engine.server.messagestore.Shelves;
import org.mcdata.engine.server.messagestore.StoredBody;

/**
 * The store's changes after one number and up to another, with all that the index needs to follow
 * them.
 *
 * @param last the store's latest change, which may be far beyond
 * @param bodies each that these changes added or touched, as it is now. One that is missing is
 *     purged
 * @param orphans those of them that nobody holds
 */
record Batch(
    long after,
    long upTo,
    long last,
    long horizon,
    Map<Long, StoredBody> bodies,
    Set<Long> orphans,
    List<ObjectStore.Filing> filings,
    List<ObjectStore.Tombstone> tombstones) {
  /** Small, since an emergency may have to wait for it. */
  private static final int MAX_CHANGES = 256;

  private static final int BODIES_AT_ONCE = 16;

  /** On the writer's thread. */
  static Batch read(ObjectStore store, long after) {
    long last = store.lastChange();
    if (last <= after) {
      return new Batch(
          after, after, last, store.horizon(), Map.of(), Set.of(), List.of(), List.of());
    }
    List<ObjectStore.Filing> filings = store.filingsAfter(after, MAX_CHANGES);
    List<ObjectStore.Tombstone> tombstones = store.tombstonesAfter(after, MAX_CHANGES);
    NavigableMap<Long, Long> touched = new TreeMap<>();
    filings.forEach(filing -> touched.put(filing.changed(), filing.body()));
    tombstones.forEach(tombstone -> touched.put(tombstone.changed(), tombstone.body()));
    Map<Long, StoredBody> bodies = new LinkedHashMap<>();
    long upTo = load(store, after, touched, bodies).orElse(last);
    Set<Long> orphans =
        bodies.values().stream()
            .filter(body -> body.standing().holders().isEmpty() && !store.isFiled(body.number()))
            .map(StoredBody::number)
            .collect(Collectors.toSet());
    return new Batch(
        after,
        upTo,
        last,
        store.horizon(),
        bodies,
        orphans,
        filings.stream().filter(filing -> filing.changed() <= upTo).toList(),
        tombstones.stream().filter(tombstone -> tombstone.changed() <= upTo).toList());
  }

  /** The accounts that have something new to synchronise. */
  BitSet accounts() {
    BitSet accounts = new BitSet();
    bodies.values().stream()
        .filter(body -> body.number() > after)
        .forEach(body -> body.standing().holders().stream().forEach(accounts::set));
    filings.forEach(filing -> accounts.set(filing.account()));
    tombstones.forEach(tombstone -> tombstone.accounts().stream().forEach(accounts::set));
    return accounts;
  }

  /** Takes the changes in order. Gives the last that it took, if it had to stop short. */
  private static OptionalLong load(
      ObjectStore store, long after, NavigableMap<Long, Long> touched, Map<Long, StoredBody> into) {
    Deque<StoredBody> added = new ArrayDeque<>(store.bodiesAfter(after, BODIES_AT_ONCE));
    long bytes = 0;
    for (int taken = 1; !added.isEmpty() || !touched.isEmpty(); taken++) {
      long change;
      Optional<StoredBody> body;
      if (touched.isEmpty()
          || (!added.isEmpty() && added.element().number() < touched.firstKey())) {
        body = Optional.of(added.remove());
        change = body.get().number();
        added.addAll(added.isEmpty() ? store.bodiesAfter(change, BODIES_AT_ONCE) : List.of());
      } else {
        change = touched.firstKey();
        body = store.body(touched.pollFirstEntry().getValue());
      }
      body.ifPresent(found -> into.put(found.number(), found));
      bytes += body.map(found -> found.content().size()).orElse(0);
      if (taken == MAX_CHANGES || bytes > Shelves.MAX_LOADED_BYTES) {
        return OptionalLong.of(change);
      }
    }
    return OptionalLong.empty();
  }
}
