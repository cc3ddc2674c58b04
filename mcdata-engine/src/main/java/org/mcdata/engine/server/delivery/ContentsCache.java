package org.mcdata.engine.server.delivery;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.server.commit.Commits;

/** Keeps recent parcels' contents at hand, and fetches those of a user who has been away. */
final class ContentsCache {
  private static final long MAX_WEIGHT = 32 << 20;

  private final Commits commits;
  private final QueueStore store;
  private final Map<Long, Contents> recent = new LinkedHashMap<>(256, 0.75f, true);
  private long weight;

  ContentsCache(Commits commits, QueueStore store) {
    this.commits = commits;
    this.store = store;
  }

  @Nullable Contents get(Parcel parcel) {
    return recent.get(parcel.id());
  }

  void put(long parcelId, Contents contents) {
    Contents replaced = recent.put(parcelId, contents);
    weight += contents.weight() - (replaced == null ? 0 : replaced.weight());
    for (Iterator<Contents> oldest = recent.values().iterator();
        weight > MAX_WEIGHT;
        oldest.remove()) {
      weight -= oldest.next().weight();
    }
  }

  void forget(Parcel parcel) {
    Contents forgotten = recent.remove(parcel.id());
    weight -= forgotten == null ? 0 : forgotten.weight();
  }

  /** Goes on with those of the parcels that the store no longer has. */
  void fetch(List<Parcel> parcels, Consumer<List<Parcel>> then) {
    commits.read(
        () -> {
          Map<Long, Contents> found = new HashMap<>();
          parcels.forEach(
              parcel ->
                  store
                      .contents(parcel.id())
                      .ifPresent(packed -> found.put(parcel.id(), Contents.unpack(packed))));
          return found;
        },
        found -> {
          found.forEach(this::put);
          then.accept(parcels.stream().filter(parcel -> !found.containsKey(parcel.id())).toList());
        });
  }
}
