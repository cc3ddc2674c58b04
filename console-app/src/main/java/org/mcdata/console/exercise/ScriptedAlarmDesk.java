package org.mcdata.console.exercise;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Resolution;

/** Does with each alarm what a trainee should: acknowledges it, and closes it once it has ended. */
final class ScriptedAlarmDesk {
  private record Case(CompletableFuture<Void> ended, Cue closed) {}

  private final Map<UUID, Case> cases = new ConcurrentHashMap<>();
  private final Cue opening;
  private final BiFunction<UUID, AlarmAction, CompletableFuture<Outcome>> desk;
  private final Consumer<String> narrator;

  ScriptedAlarmDesk(
      Cue opening,
      BiFunction<UUID, AlarmAction, CompletableFuture<Outcome>> desk,
      Consumer<String> narrator) {
    this.opening = opening;
    this.desk = desk;
    this.narrator = narrator;
  }

  void see(Alarm alarm) {
    Case known = cases.computeIfAbsent(alarm.id(), id -> take(alarm));
    if (!alarm.signal().active()) {
      known.ended().complete(null);
    }
  }

  /**
   * Closes what is left, such as a warning of peril that no crew ends, and completes when all is.
   */
  CompletableFuture<Void> clear() {
    cases.values().forEach(each -> each.ended().complete(null));
    return CompletableFuture.allOf(
        cases.values().stream()
            .map(each -> each.closed().reached())
            .toArray(CompletableFuture<?>[]::new));
  }

  private Case take(Alarm alarm) {
    Unit unit = Unit.of(alarm.origin().user());
    String subject = "the alarm of " + unit.callSign();
    boolean mistake = unit == FalseAlarm.CREW;
    AlarmAction close =
        mistake
            ? AlarmAction.close(Resolution.FALSE_ALARM, "Pressed by mistake.")
            : AlarmAction.close(Resolution.REAL, "Roof collapse. All crews are out.");
    String closing = "closes " + subject + (mistake ? " as false" : " as real");
    CompletableFuture<Void> ended = new CompletableFuture<>();
    return new Case(
        ended,
        opening
            .after(5)
            .await(latest -> act(alarm, AlarmAction.acknowledge(), "acknowledges " + subject))
            .await(latest -> ended)
            .after(6)
            .await(latest -> act(alarm, close, closing)));
  }

  private CompletableFuture<Void> act(Alarm alarm, AlarmAction action, String deed) {
    return desk.apply(alarm.id(), action)
        .thenAccept(
            outcome -> {
              if (outcome instanceof Outcome.Refused refused) {
                throw new IllegalStateException("refused: " + refused.detail());
              }
              narrator.accept(TrainingSite.DISPATCHER_NAME + " " + deed + ".");
            });
  }
}
