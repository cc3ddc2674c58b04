package org.mcdata.engine.server;

import java.time.Instant;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.delivery.Parcel;
import org.mcdata.engine.server.delivery.QueueStore;
import org.mcdata.engine.server.messagestore.Packed;

final class MemoryQueue implements QueueStore {
  private final Map<Long, Kept> parcels = new LinkedHashMap<>();
  private final Map<Long, Instant> settled = new HashMap<>();
  private long lastId;

  private record Kept(Parcel parcel, Packed contents, List<McDataId> recipients, BitSet owed) {
    Owed at(int place) {
      return new Owed(parcel, recipients.get(place), place);
    }
  }

  @Override
  public long lastParcelId() {
    return lastId + 1;
  }

  @Override
  public void add(Parcel parcel, Packed contents, List<McDataId> recipients) {
    BitSet owed = new BitSet();
    owed.set(0, recipients.size());
    parcels.put(parcel.id(), new Kept(parcel, contents, recipients, owed));
    lastId = Math.max(lastId, parcel.id());
  }

  @Override
  public Optional<Packed> contents(long parcelId) {
    return Optional.ofNullable(parcels.get(parcelId)).map(Kept::contents);
  }

  @Override
  public List<Owed> entries() {
    return parcels.values().stream()
        .flatMap(kept -> kept.owed().stream().mapToObj(kept::at))
        .toList();
  }

  @Override
  public void settle(long parcelId, BitSet places, Instant now) {
    Kept kept = parcels.get(parcelId);
    if (kept != null) {
      kept.owed().andNot(places);
      if (kept.owed().isEmpty() && kept.contents().returnable()) {
        settled.put(parcelId, now);
      } else if (kept.owed().isEmpty()) {
        parcels.remove(parcelId);
      }
    }
  }

  @Override
  public Optional<Owed> putBack(long parcelId, McDataId recipient) {
    return Optional.ofNullable(parcels.get(parcelId))
        .filter(kept -> kept.recipients().contains(recipient))
        .map(
            kept -> {
              settled.remove(parcelId);
              kept.owed().set(kept.recipients().indexOf(recipient));
              return kept.at(kept.recipients().indexOf(recipient));
            });
  }

  @Override
  public boolean purge(Instant settledBefore) {
    parcels.keySet().removeIf(id -> settled.getOrDefault(id, Instant.MAX).isBefore(settledBefore));
    settled.keySet().retainAll(parcels.keySet());
    return false;
  }
}
