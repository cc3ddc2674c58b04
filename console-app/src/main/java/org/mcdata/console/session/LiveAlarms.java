package org.mcdata.console.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.wire.api.AlarmList;

/** The alarms as last heard of. It is read and changed on the screen's thread only. */
public final class LiveAlarms {
  private final Executor screen;
  private final List<Runnable> listeners = new ArrayList<>();
  private AlarmList alarms = new AlarmList();
  private List<Alarm> heard;
  private boolean announcing;

  LiveAlarms(Executor screen, EmergencyCopy.Kept kept) {
    this.screen = screen;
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
    listeners.add(listener);
  }

  void apply(List<Alarm> changed, boolean complete) {
    alarms = complete ? new AlarmList() : alarms;
    changed.forEach(alarms::put);
    announce();
  }

  void setHeard(List<Alarm> all) {
    heard = all;
    announce();
  }

  private void announce() {
    if (!announcing) {
      announcing = true;
      screen.execute(
          () -> {
            announcing = false;
            listeners.forEach(Runnable::run);
          });
    }
  }
}
