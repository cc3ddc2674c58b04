package org.mcdata.console.session;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.wire.api.AlarmList;

/** The alarms as last heard of. It is read and changed on the screen's thread only. */
public final class LiveAlarms {
  private final Executor screen;
  private final Burst burst;
  private AlarmList alarms = new AlarmList();
  private List<Alarm> heard;

  LiveAlarms(Executor screen, EmergencyCopy.Kept kept) {
    this.screen = screen;
    burst = new Burst(screen);
    kept.alarms().forEach(alarms::put);
    heard = kept.heard();
  }

  public List<Alarm> all() {
    return Stream.concat(alarms.all().stream(), heard.stream()).toList();
  }

  public Optional<Alarm> find(UUID id) {
    return alarms
        .get(id)
        .or(() -> heard.stream().filter(alarm -> alarm.id().equals(id)).findFirst());
  }

  /** Whether it was heard off-network, and no server has it. */
  public boolean isOnlyHere(Alarm alarm) {
    return heard.stream().anyMatch(other -> other.id().equals(alarm.id()));
  }

  /** Runs once after each burst of changes. */
  public void onChange(Runnable listener) {
    burst.onEnd(listener);
  }

  ClientListener listener() {
    return new ClientListener() {
      @Override
      public void alarmsChanged(List<Alarm> changed, boolean complete) {
        screen.execute(() -> apply(changed, complete));
      }

      @Override
      public void offNetworkAlarmsChanged(List<Alarm> all) {
        screen.execute(() -> setHeard(all));
      }
    };
  }

  private void apply(List<Alarm> changed, boolean complete) {
    alarms = complete ? new AlarmList() : alarms;
    changed.forEach(alarms::put);
    burst.changed();
  }

  private void setHeard(List<Alarm> all) {
    heard = all;
    burst.changed();
  }
}
