package org.mcdata.engine.server.emergency;

import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.AlarmList;
import org.mcdata.engine.wire.api.Event;

/**
 * The alarms as consoles see them: what is on disk, so that no console shows what a crash undoes.
 */
final class AlarmBoard {
  /** An alarm is sent whole, so passing over some of its states in a flood loses nothing. */
  private static final Duration SHORTEST_GAP = Duration.ofMillis(100);

  private final Watchers watchers;
  private final AlarmList shown = new AlarmList();
  private final Pacer<UUID> publishing;

  AlarmBoard(Scheduler scheduler, EventStream events, Watchers watchers, List<Alarm> stored) {
    this.watchers = watchers;
    stored.forEach(shown::put);
    publishing =
        new Pacer<>(
            scheduler,
            SHORTEST_GAP,
            id ->
                shown
                    .get(id)
                    .ifPresent(
                        alarm ->
                            events.publish(
                                new Event.AlarmsChanged(List.of(alarm), false),
                                reader -> watchers.sees(reader, alarm))));
  }

  void show(Alarm alarm) {
    shown.put(alarm);
    publishing.call(alarm.id());
  }

  /** For when more may see it than before. */
  void showAgain(UUID id) {
    publishing.call(id);
  }

  Event allFor(User reader) {
    return new Event.AlarmsChanged(
        shown.all().stream().filter(alarm -> watchers.sees(reader, alarm)).toList(), true);
  }
}
