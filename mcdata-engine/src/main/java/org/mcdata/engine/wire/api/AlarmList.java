package org.mcdata.engine.wire.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.support.Recent;

/**
 * What a list of alarms holds at either end: all that are open, and those that were closed last.
 */
public final class AlarmList {
  public static final int MAX_CLOSED = 200;

  private final Map<UUID, Alarm> open = new LinkedHashMap<>();
  private final Map<UUID, Alarm> closed = new Recent<>(MAX_CLOSED);

  public void put(Alarm alarm) {
    if (alarm.isOpen()) {
      open.put(alarm.id(), alarm);
      return;
    }
    open.remove(alarm.id());
    closed.put(alarm.id(), alarm);
  }

  public void remove(UUID id) {
    open.remove(id);
    closed.remove(id);
  }

  public Optional<Alarm> get(UUID id) {
    return Optional.ofNullable(open.getOrDefault(id, closed.get(id)));
  }

  public List<Alarm> open() {
    return List.copyOf(open.values());
  }

  /** A user has at most one open alarm for each target; further calls for help fold into it. */
  public Optional<Alarm> openFor(McDataId user, McDataId target) {
    return open.values().stream()
        .filter(
            alarm -> alarm.origin().user().equals(user) && alarm.origin().target().equals(target))
        .findFirst();
  }

  public List<Alarm> all() {
    return Stream.concat(open.values().stream(), closed.values().stream()).toList();
  }
}
