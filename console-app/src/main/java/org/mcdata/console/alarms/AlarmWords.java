package org.mcdata.console.alarms;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.history.PayloadText;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.field.TemporaryGroup;

/** Alarms in words. */
public final class AlarmWords {
  private final Session session;

  public AlarmWords(Session session) {
    this.session = session;
  }

  /** "00:42", or from an hour on "1:02:42". A server's clock that runs ahead gives zero. */
  static Instant lastStepAt(Alarm alarm) {
    return alarm.timeline().get(alarm.timeline().size() - 1).at();
  }

  static String position(@Nullable Position position) {
    return position == null
        ? Words.of("alarm.noPosition")
        : PayloadText.of(new Payload.Location(position));
  }

  /** The first of an alarm's two facts: whether the call for help still stands. */
  static String activity(Alarm alarm) {
    return Words.of(alarm.signal().active() ? "alarm.active" : "alarm.ended");
  }

  /** "Alert, pressed 3 times". */
  static String cause(Alarm alarm) {
    boolean declared =
        alarm.timeline().stream().anyMatch(step -> step.kind() == AlarmEvent.Kind.DECLARED);
    long presses =
        alarm.signal().presses()
            - alarm.timeline().stream()
                .filter(step -> step.kind() == AlarmEvent.Kind.DECLARED)
                .count();
    return declared && presses <= 0
        ? Words.of("alarm.declared")
        : Words.of("alarm.cause." + alarm.signal().cause(), presses);
  }

  /** The second fact: who has it. */
  String handling(Alarm alarm) {
    Alarm.Handling handling = alarm.handling();
    if (handling.resolution() != null) {
      return Words.of("alarm.closed", Words.of("resolution", handling.resolution()));
    } else if (handling.owner() == null) {
      return Words.of(handling.escalated() ? "alarm.escalated" : "alarm.unacknowledged");
    }
    String owner = person(handling.owner());
    if (handling.offeredTo() != null) {
      return Words.of("alarm.offered", owner, person(handling.offeredTo()));
    }
    return handling.parkedUntil() == null
        ? Words.of("alarm.acknowledged", owner)
        : Words.of("alarm.parked", owner, Words.briefTime(handling.parkedUntil()));
  }

  String who(Alarm alarm) {
    return name(alarm.origin().user());
  }

  /** They are today's, and so say nothing of an alarm that is over. May be empty. */
  String aliases(Alarm alarm) {
    return alarm.isOpen() ? session.field().aliasesOf(alarm.origin().user()) : "";
  }

  /** The group, which this dispatcher may not be in, or the user who was called. */
  String where(Alarm alarm) {
    return alarm.isUnverified() ? Words.of("alarm.unverified", target(alarm)) : target(alarm);
  }

  private String target(Alarm alarm) {
    Alarm.Origin origin = alarm.origin();
    if (TemporaryGroup.isAdHoc(origin.target())) {
      return session
          .field()
          .temporary(origin.target())
          .filter(group -> group.initiator().equals(origin.user()))
          .map(group -> Words.of("alarm.ownAdHoc", group.view().members().size()))
          .orElseGet(() -> Words.of("alarm.adHoc", Scripts.legible(origin.targetName())));
    }
    return origin.toGroup()
        ? Scripts.legible(origin.targetName())
        : Words.of("alarm.direct", person(origin.target()));
  }

  /** For someone else to read: all that matters about it but its urgency, with the latest note. */
  public String brief(Alarm alarm) {
    McDataId owner = alarm.handling().owner();
    String facts =
        Words.of(
            "alarm.spoken",
            who(alarm),
            where(alarm),
            activity(alarm),
            owner == null ? handling(alarm) : Words.of("alarm.acknowledged", name(owner)),
            position(alarm.signal().position()));
    String note =
        alarm.timeline().stream()
            .filter(step -> step.kind() == AlarmEvent.Kind.NOTED)
            .reduce((earlier, later) -> later)
            .map(step -> Words.line(step.text(), 4_000))
            .orElse("");
    return Words.of(
        note.isEmpty() ? "handover.alarm" : "handover.alarmNoted",
        facts,
        Words.time(alarm.raisedAt()),
        note);
  }

  String spoken(Alarm alarm) {
    return Marks.spoken(
        alarm.urgency(),
        Words.of(
            "alarm.spoken",
            who(alarm),
            where(alarm),
            activity(alarm),
            handling(alarm),
            position(alarm.signal().position())));
  }

  /** A step of the timeline, without its note. */
  String step(AlarmEvent step) {
    return Words.of(
        step.unverified() && step.kind() == AlarmEvent.Kind.ENDED
            ? "step.heardEnded"
            : "step." + step.kind(),
        person(step.by()),
        person(step.other()),
        step.until() == null ? "" : Words.briefTime(step.until()),
        step.resolution() == null ? "" : Words.of("resolution", step.resolution()),
        position(step.position()));
  }

  public String started(GroupState state) {
    return Words.of("state.started", person(state.startedBy()), Words.time(state.since()));
  }

  String name(McDataId id) {
    return session.state().directory().nameOf(id);
  }

  private String person(@Nullable McDataId id) {
    if (id == null) {
      return Words.of("alarm.server");
    }
    return id.equals(session.self()) ? Words.of("alarm.you") : name(id);
  }
}
