package org.mcdata.console.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.wire.api.AlarmList;

/** The alarms as last heard of. It is read and changed on the screen's thread only. */
public final class LiveAlarms {
  private final Executor screen;
  private final List<Runnable> listeners = new ArrayList<>();
  private AlarmList alarms = new AlarmList();
  private boolean announcing;

  LiveAlarms(Executor screen, List<Alarm> kept) {
    this.screen = screen;
    kept.forEach(alarms::put);
  }

  public List<Alarm> all() {
    return alarms.all();
  }

  public Optional<Alarm> find(UUID id) {
    return alarms.get(id);
  }

  /** Runs once after each burst of changes. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  void apply(List<Alarm> changed, boolean complete) {
    alarms = complete ? new AlarmList() : alarms;
    changed.forEach(alarms::put);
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
