package org.mcdata.console.talk;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

/** The open conversation's data session: its state in words, and what can be done about it. */
final class SessionControls {
  /** Something that the user can do. {@code id} names its texts, under {@code session.}. */
  record Step(String id, Urgency urgency, Runnable work) {}

  private final Session session;
  private final Consumer<String> tell;

  SessionControls(Session session, Consumer<String> tell) {
    this.session = session;
    this.tell = tell;
    session
        .traffic()
        .onSessionEnd(
            ended ->
                tell.accept(
                    ended.reason().isBlank()
                        ? Words.of("told.sessionEnded", nameOf(ended.with()))
                        : Words.of(
                            "told.sessionEndedBecause",
                            nameOf(ended.with()),
                            Words.line(ended.reason(), ReleaseAction.MAX_REASON))));
  }

  /** Empty if there is no session. */
  String state(Target target) {
    return session
        .traffic()
        .sessionWith(target)
        .map(own -> Words.of("session", own.state()))
        .orElse(isRunningWithout(target) ? Words.of("session.notJoined") : "");
  }

  Urgency urgency(Target target) {
    return session.traffic().sessionWith(target).map(DataSession::urgency).orElse(Urgency.NORMAL);
  }

  /** None ends a group's emergency: that needs a reason, and is done among the alarms. */
  private List<Step> steps(Target target) {
    DataSession own = session.traffic().sessionWith(target).orElse(null);
    if (own == null) {
      String id = isRunningWithout(target) ? "join" : "start";
      return marks(target)
          .map(
              urgency ->
                  new Step(id, urgency, () -> report(target, session.openSession(target, urgency))))
          .toList();
    }
    List<Step> steps = new ArrayList<>();
    steps.add(
        new Step(own.own() ? "end" : "leave", Urgency.NORMAL, () -> session.leaveSession(target)));
    if (own.state() == DataSession.State.OPEN) {
      marks(target)
          .filter(urgency -> urgency.compareTo(own.urgency()) > 0)
          .forEach(urgency -> steps.add(raise(own, urgency)));
    }
    return steps;
  }

  List<Choice> choices(Target target) {
    return steps(target).stream()
        .map(
            step ->
                new Choice(
                    step.urgency() == Urgency.NORMAL ? Icon.LIVE : Marks.icon(step.urgency()),
                    Words.of("session." + step.id(), step.urgency()),
                    step.urgency() == Urgency.NORMAL
                        ? Words.of("session." + step.id() + ".detail")
                        : Words.of(
                            target instanceof Target.ToGroup ? "priority.group" : "priority.direct",
                            step.urgency()),
                    step.work()))
        .toList();
  }

  private Step raise(DataSession own, Urgency urgency) {
    return new Step(
        "raise",
        urgency,
        () ->
            report(
                own.with(),
                session.control(control -> control.changeUrgency(own.id(), urgency, false))));
  }

  private Stream<Urgency> marks(Target target) {
    return Stream.of(Urgency.values())
        .filter(urgency -> session.state().directory().mayMark(target, urgency))
        .filter(
            urgency ->
                urgency != Urgency.IMMINENT_PERIL
                    || session.state().urgencyOf(target) != Urgency.EMERGENCY);
  }

  private boolean isRunningWithout(Target target) {
    return target instanceof Target.ToGroup
        && session.traffic().isCurrent()
        && session.traffic().communications().stream()
            .anyMatch(
                running ->
                    running.kind() == Communication.Kind.SESSION
                        && running.phase() != Communication.Phase.ENDED
                        && target.id().equals(running.parties().target()));
  }

  private void report(Target target, CompletableFuture<Outcome> request) {
    request.whenComplete(
        (outcome, failure) -> {
          if (failure != null) {
            tell.accept(Words.of("told.sessionFailed", nameOf(target), Words.explain(failure)));
          } else if (outcome instanceof Outcome.Refused refused
              && refused.reason() != Refusal.CANCELLED) {
            tell.accept(
                Words.of(
                    "told.sessionFailed", nameOf(target), Words.of("refusal", refused.reason())));
          }
        });
  }

  private String nameOf(Target target) {
    return session.state().directory().nameOf(target.id());
  }
}
