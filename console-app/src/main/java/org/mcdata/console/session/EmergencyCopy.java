package org.mcdata.console.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.wire.api.AlarmList;
import org.mcdata.store.console.ConsoleStore;

/**
 * Keeps what is known of emergencies for the next start. It never fails its caller, since a full
 * disk must not stop an alarm from being worked, and it catches up once the disk is back.
 */
final class EmergencyCopy implements ClientListener {
  private final StoreWorker worker;
  private AlarmList alarms = new AlarmList();
  private List<Alarm> heard;
  private List<GroupState> states;
  private boolean ownEmergency;
  private boolean behind;

  /** What an earlier run left. */
  record Kept(
      List<Alarm> alarms, List<Alarm> heard, List<GroupState> states, boolean ownEmergency) {
    static Kept in(ConsoleStore store) {
      return new Kept(
          store.alarms().all(),
          store.offNetworkAlarms().all(),
          store.account().groupStates(),
          store.account().ownEmergency());
    }
  }

  EmergencyCopy(StoreWorker worker, Kept kept) {
    this.worker = worker;
    kept.alarms().forEach(alarms::put);
    heard = kept.heard();
    states = kept.states();
    ownEmergency = kept.ownEmergency();
  }

  @Override
  public synchronized void alarmsChanged(List<Alarm> changed, boolean complete) {
    alarms = complete ? new AlarmList() : alarms;
    changed.forEach(alarms::put);
    write(store -> store.alarms().save(changed, complete));
  }

  /** All that were heard off-network. Only what has changed is written, unless one has gone. */
  @Override
  public synchronized void offNetworkAlarmsChanged(List<Alarm> all) {
    Set<UUID> ids = all.stream().map(Alarm::id).collect(Collectors.toSet());
    boolean anyGone = heard.stream().anyMatch(alarm -> !ids.contains(alarm.id()));
    List<Alarm> changed = new ArrayList<>(all);
    if (!anyGone) {
      changed.removeAll(heard);
    }
    heard = all;
    write(store -> store.offNetworkAlarms().save(changed, anyGone));
  }

  @Override
  public synchronized void groupStatesChanged(List<GroupState> all) {
    if (!all.equals(states)) {
      states = all;
      write(store -> store.account().saveGroupStates(all));
    }
  }

  @Override
  public synchronized void ownEmergencyChanged(boolean set) {
    ownEmergency = set;
    write(store -> store.account().saveOwnEmergency(set));
  }

  private void write(Consumer<ConsoleStore> change) {
    if (!behind) {
      try {
        worker.writeHere(change);
      } catch (RuntimeException shown) {
        behind = true;
        worker.writeEventually(this::catchUp);
      }
    }
  }

  private synchronized void catchUp(ConsoleStore store) {
    store.alarms().save(alarms.all(), true);
    store.offNetworkAlarms().save(heard, true);
    store.account().saveGroupStates(states);
    store.account().saveOwnEmergency(ownEmergency);
    behind = false;
  }
}
