package org.mcdata.console.alarms;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.mcdata.console.session.Session;
import org.mcdata.console.sound.Call;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmEvent;

/** Tells the annunciator which alarms wait for this dispatcher, and when a message has come. */
final class Sounding {
  private final AlarmWords words;

  Sounding(Session session, Board board, Consumer<List<Call>> call, Runnable messageArrived) {
    words = new AlarmWords(session);
    board.follow(
        () ->
            call.accept(
                board.calling().stream()
                    .sorted(Alarm.BY_URGENCY_AND_AGE)
                    .map(this::call)
                    .toList()));

    session
        .state()
        .onChanges(
            changes -> {
              if (changes.arrived()) {
                messageArrived.run();
              }
            });
  }

  /**
   * An offer or an escalation makes it sound anew. A further press does not, or it could not be
   * silenced.
   */
  private Call call(Alarm alarm) {
    Instant since =
        alarm.timeline().stream()
            .filter(
                step ->
                    step.kind() == AlarmEvent.Kind.OFFERED
                        || step.kind() == AlarmEvent.Kind.ESCALATED)
            .map(AlarmEvent::at)
            .reduce(alarm.handling().since(), BinaryOperator.maxBy(Comparator.naturalOrder()));
    return new Call(
        alarm.id(), alarm.urgency(), since, Words.of("pair", words.who(alarm), words.where(alarm)));
  }
}
