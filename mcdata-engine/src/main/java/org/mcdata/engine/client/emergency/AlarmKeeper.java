package org.mcdata.engine.client.emergency;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.events.EventReader;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.wire.api.AlarmList;
import org.mcdata.engine.wire.api.Event;

/**
 * The server's alarms and groups' states, kept so that they can be told whole after a resumed
 * stream.
 */
public final class AlarmKeeper implements EventReader.Follower {
  private final Callbacks callbacks;
  private final Map<McDataId, GroupState> states = new LinkedHashMap<>();
  private AlarmList alarms = new AlarmList();
  private volatile boolean handlesAlarms;

  public AlarmKeeper(Callbacks callbacks) {
    this.callbacks = callbacks;
  }

  /** If not, the client makes its own from what SIP tells. Any thread may ask. */
  boolean serverHoldsAlarms() {
    return handlesAlarms;
  }

  @Override
  public void on(Event event, boolean live) {
    if (event instanceof Event.ProfileGiven given) {
      handlesAlarms = given.profile().permissions().contains(Permission.HANDLE_ALARMS);
    } else if (event instanceof Event.AlarmsChanged changed) {
      alarms = changed.complete() ? new AlarmList() : alarms;
      changed.alarms().forEach(alarms::put);
      if (live) {
        callbacks.tell(listener -> listener.alarmsChanged(changed.alarms(), changed.complete()));
      }
    } else if (event instanceof Event.GroupStatesChanged changed) {
      states.keySet().removeIf(group -> changed.complete() || changed.ended().contains(group));
      changed.states().forEach(state -> states.put(state.group(), state));
      if (live) {
        tellStates();
      }
    }
  }

  @Override
  public void caughtUp() {
    List<Alarm> all = alarms.all();
    if (handlesAlarms) {
      callbacks.tell(listener -> listener.alarmsChanged(all, true));
    }
    tellStates();
  }

  private void tellStates() {
    List<GroupState> all = List.copyOf(states.values());
    callbacks.tell(listener -> listener.groupStatesChanged(all));
  }
}
