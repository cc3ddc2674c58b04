package org.mcdata.engine.server;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.delivery.Parcel;
import org.mcdata.engine.server.delivery.QueueStore;

final class MemoryQueue implements QueueStore {
  private final Map<Long, Parcel> parcels = new HashMap<>();
  private final Map<Long, Packed> contents = new HashMap<>();
  private final Set<Owed> entries = new LinkedHashSet<>();
  private long lastId;

  @Override
  public long lastParcelId() {
    return lastId + 1;
  }

  @Override
  public void addParcel(Parcel parcel, Packed packed) {
    parcels.put(parcel.id(), parcel);
    contents.put(parcel.id(), packed);
    lastId = Math.max(lastId, parcel.id());
  }

  @Override
  public Optional<Parcel> parcel(long id) {
    return Optional.ofNullable(parcels.get(id));
  }

  @Override
  public Optional<Packed> contents(long parcelId) {
    return parcel(parcelId).map(parcel -> contents.get(parcelId));
  }

  @Override
  public List<Owed> entries() {
    return List.copyOf(entries);
  }

  @Override
  public void addEntry(long parcelId, McDataId recipient) {
    entries.add(new Owed(parcels.get(parcelId), recipient));
  }

  @Override
  public void removeEntry(long parcelId, McDataId recipient) {
    entries.remove(new Owed(parcels.get(parcelId), recipient));
  }

  @Override
  public void purge(Instant expiredBefore) {
    parcels
        .values()
        .removeIf(
            parcel ->
                parcel.expiresAt().isBefore(expiredBefore)
                    && entries.stream().noneMatch(entry -> entry.parcel().equals(parcel)));
  }
}
