package org.mcdata.engine.server.emergency;

import java.util.List;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;

/** Where alarms and groups' states are kept. */
public interface EmergencyStore {
  /**
   * A group's state.
   *
   * @param upgraded whether it began as imminent peril, which radios must then be told has ended
   *     too
   */
  record StoredState(GroupState state, boolean upgraded) {}

  /** Every open alarm, and this many of those closed last, oldest change first. */
  List<Alarm> alarms(int closed);

  void put(Alarm alarm);

  List<StoredState> states();

  void put(StoredState state);

  void removeState(McDataId group);
}
