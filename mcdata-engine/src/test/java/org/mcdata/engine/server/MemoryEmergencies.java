package org.mcdata.engine.server;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.emergency.EmergencyStore;

final class MemoryEmergencies implements EmergencyStore {
  private final Map<UUID, Alarm> alarms = new LinkedHashMap<>();
  private final Map<McDataId, StoredState> states = new HashMap<>();

  @Override
  public List<Alarm> alarms(int closed) {
    return List.copyOf(alarms.values());
  }

  @Override
  public void put(Alarm alarm) {
    alarms.put(alarm.id(), alarm);
  }

  @Override
  public List<StoredState> states() {
    return List.copyOf(states.values());
  }

  @Override
  public void put(StoredState state) {
    states.put(state.state().group(), state);
  }

  @Override
  public void removeState(McDataId group) {
    states.remove(group);
  }
}
