package org.mcdata.console.exercise;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Zone;

/**
 * A moment in a scene. Each method gives the next moment, so a scene reads as its script. A message
 * is over when the server has it, so a reply never overtakes what it answers, however slow the PC.
 */
final class Cue {
  private final Stage stage;

  /** Gives the scene's latest message, if it has had one. */
  private final CompletableFuture<Optional<Sds>> reached;

  private Cue(Stage stage, CompletableFuture<Optional<Sds>> reached) {
    this.stage = stage;
    this.reached = reached;
  }

  static Cue when(Stage stage, CompletableFuture<?> event) {
    return new Cue(stage, event.thenApply(done -> Optional.empty()));
  }

  static Cue afterAll(Stage stage, List<Cue> cues) {
    return when(
        stage,
        CompletableFuture.allOf(
            cues.stream().map(Cue::reached).toArray(CompletableFuture<?>[]::new)));
  }

  CompletableFuture<?> reached() {
    return reached;
  }

  Cue after(double seconds) {
    return await(latest -> stage.run(seconds, () -> {}));
  }

  /** Opens a conversation in a group. */
  Cue says(Unit unit, Group group, String text, Payload... more) {
    return sends(unit, latest -> message(group.target(), text, more));
  }

  /** As {@link #says}, marked as imminent peril. */
  Cue warns(Unit unit, Group group, String text) {
    return sends(unit, latest -> message(group.target(), text).marked(Urgency.IMMINENT_PERIL));
  }

  Cue tellsControl(Unit unit, String text, Payload... more) {
    return sends(unit, latest -> message(new Target.ToUser(TrainingSite.DISPATCHER), text, more));
  }

  /** Answers the scene's latest message, in its group. */
  Cue replies(Unit unit, String text, Payload... more) {
    return sends(
        unit,
        latest -> message(latest.orElseThrow().to(), text, more).replyingTo(latest.orElseThrow()));
  }

  Cue shows(Unit unit, Group group, Prop prop, String caption) {
    return await(latest -> stage.crew(unit).sendFile(group.target(), prop, caption));
  }

  /**
   * Sends a file over MSRP so slowly that it takes that long. The sequel depends on how it ends.
   */
  Cue streamsToControl(
      Unit unit, Prop prop, String caption, int seconds, BiFunction<Cue, Outcome, Cue> sequel) {
    Target control = new Target.ToUser(TrainingSite.DISPATCHER);
    return await(
        latest ->
            stage
                .crew(unit)
                .streamFile(control, prop, caption, stage.realTime(seconds))
                .thenCompose(outcome -> sequel.apply(this, outcome).reached));
  }

  /** A message from someone who is not a crew. */
  Cue say(Supplier<CompletableFuture<Sds>> sending) {
    return next(latest -> sending.get().thenApply(Optional::of));
  }

  /** Changes what the crew answers when it is asked for its status. */
  Cue nowDoing(Unit unit, String doing) {
    return then(() -> stage.crew(unit).nowDoing(doing));
  }

  /** Along the streets. The next moment is the arrival. */
  Cue drivesTo(Unit unit, Position goal) {
    return await(latest -> stage.crew(unit).driveTo(goal));
  }

  Cue reports(Unit unit, Group group, Duty duty) {
    return await(latest -> stage.crew(unit).report(duty, group.target()));
  }

  /** The status that the crew had before the trainee came on duty. */
  Cue startsAs(Unit unit, Duty duty) {
    return await(latest -> stage.crew(unit).report(duty, TrainingSite.CREW_ROOM));
  }

  Cue takesCommand(Unit unit) {
    return await(
        latest -> stage.crew(unit).ask(radio -> radio.aliases().takeOver(TrainingSite.COMMANDER)));
  }

  Cue watches(Unit unit, Zone zone) {
    return await(latest -> stage.crew(unit).ask(radio -> radio.positions().save(zone)));
  }

  /** A few steps on foot. */
  Cue movesTo(Unit unit, Position position) {
    return then(() -> stage.crew(unit).moveTo(position));
  }

  /** Until it cancels its alert, the crew watches its radio and answers in that group. */
  Cue getsIntoTrouble(Unit unit, Group group) {
    return then(() -> stage.crew(unit).getIntoTrouble(group));
  }

  /** From then on the crew's radio marks all that it sends as an emergency. */
  Cue pressesButton(Unit unit, Group group) {
    return await(latest -> stage.crew(unit).pressButton(group));
  }

  /** Waits until the crew hears that control has seen its call, but no longer than that. */
  Cue onceAcknowledged(Unit unit, double seconds) {
    return await(
        latest ->
            CompletableFuture.anyOf(stage.crew(unit).acknowledged(), stage.run(seconds, () -> {})));
  }

  Cue cancelsAlert(Unit unit, Group group) {
    return await(latest -> stage.crew(unit).cancelAlert(group));
  }

  Cue losesCoverage(Unit unit) {
    return then(() -> stage.crew(unit).loseCoverage());
  }

  /** Waits until some scene has taken the crew out of coverage. */
  Cue onceOutOfCoverage(Unit unit) {
    return await(latest -> stage.crew(unit).firstLossOfCoverage());
  }

  Cue regainsCoverage(Unit unit) {
    return await(latest -> stage.crew(unit).gainCoverage());
  }

  Cue then(Runnable action) {
    return await(latest -> stage.run(0, action));
  }

  /** Starts something, given the latest message, and goes on when that has ended. */
  Cue await(Function<Optional<Sds>, CompletableFuture<?>> action) {
    return next(latest -> action.apply(latest).thenApply(done -> latest));
  }

  private Cue sends(Unit unit, Function<Optional<Sds>, Sds> message) {
    return next(latest -> stage.crew(unit).send(message.apply(latest)).thenApply(Optional::of));
  }

  private Cue next(Function<Optional<Sds>, CompletableFuture<Optional<Sds>>> step) {
    return new Cue(stage, reached.thenCompose(latest -> stage.start(0, () -> step.apply(latest))));
  }

  private static Sds message(Target to, String text, Payload... more) {
    return Sds.of(
        to,
        Instant.now(),
        Stream.concat(Stream.of(new Payload.Text(text)), Stream.of(more)).toList());
  }
}
