package org.mcdata.engine.server.delivery;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.mcdata.engine.server.routing.Device;

/** What one user is owed, and the couriers to their devices. */
final class Mailbox {
  final Map<Device, Courier> couriers = new LinkedHashMap<>();

  private final NavigableSet<Parcel> owed = new TreeSet<>(Parcel.DELIVERY_ORDER);
  private final Map<String, Set<Parcel>> byTopic = new HashMap<>();

  Set<Parcel> owed() {
    return Collections.unmodifiableSet(owed);
  }

  List<Parcel> about(String topic) {
    return List.copyOf(byTopic.getOrDefault(topic, Set.of()));
  }

  boolean add(Parcel parcel) {
    if (!parcel.rank().topic().isEmpty()) {
      byTopic.computeIfAbsent(parcel.rank().topic(), key -> new HashSet<>()).add(parcel);
    }
    return owed.add(parcel);
  }

  boolean remove(Parcel parcel) {
    byTopic.computeIfPresent(
        parcel.rank().topic(),
        (key, parcels) -> parcels.remove(parcel) && parcels.isEmpty() ? null : parcels);
    return owed.remove(parcel);
  }
}
