package org.mcdata.engine.model;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One user's call for help, from the first press until a dispatcher closes it.
 *
 * <p>Whether it is active ({@link Signal}) and whether anyone has it ({@link Handling}) are
 * independent: one that the radio cancels unseen still has to be acknowledged.
 */
public record Alarm(
    UUID id, Origin origin, Signal signal, Handling handling, List<AlarmEvent> timeline) {
  /** The most urgent first, then the one that has waited longest. */
  public static final Comparator<Alarm> BY_URGENCY_AND_AGE =
      Comparator.comparing(Alarm::urgency, Comparator.reverseOrder())
          .thenComparing(Alarm::raisedAt)
          .thenComparing(Alarm::id);

  /** Past this, a radio's oldest steps make way. The journal keeps them all. */
  private static final int MAX_TIMELINE = 200;

  public Alarm {
    timeline = List.copyOf(timeline);
  }

  /**
   * Who is in danger, and whom they called.
   *
   * @param target a group if {@code toGroup}, and otherwise a user
   * @param targetName its display name, for a dispatcher who is not in that group
   */
  public record Origin(McDataId user, McDataId target, boolean toGroup, String targetName) {
    public Target to() {
      return toGroup ? new Target.ToGroup(target) : new Target.ToUser(target);
    }
  }

  /** What raised it, weakest first. */
  public enum Cause {
    IMMINENT_PERIL_MESSAGE,
    EMERGENCY_MESSAGE,
    ALERT
  }

  /**
   * What the radio says.
   *
   * @param presses how many alerts were folded into this alarm
   * @param position the newest that was readable, and null if none was
   */
  public record Signal(
      Cause cause,
      boolean active,
      int presses,
      @Nullable Position position,
      @Nullable Instant positionAt) {}

  /**
   * What the control room has done.
   *
   * @param owner null while it is unacknowledged
   * @param offeredTo whom the owner has asked to take it over
   * @param since when it was last acknowledged, or last came to need that
   * @param escalated whether every dispatcher and administrator sees it
   * @param resolution null until it is closed
   */
  public record Handling(
      @Nullable McDataId owner,
      @Nullable McDataId offeredTo,
      @Nullable Instant parkedUntil,
      Instant since,
      boolean escalated,
      @Nullable Resolution resolution) {
    private Handling ownedBy(@Nullable McDataId dispatcher, Instant at) {
      return new Handling(dispatcher, null, null, at, escalated, null);
    }

    private Handling released(Instant at) {
      return owner == null ? this : ownedBy(null, at);
    }
  }

  /** The event is one that raises an alarm. */
  public static Alarm raised(UUID id, Origin origin, AlarmEvent first) {
    Signal none = new Signal(Cause.IMMINENT_PERIL_MESSAGE, false, 0, null, null);
    return new Alarm(
            id, origin, none, new Handling(null, null, null, first.at(), false, null), List.of())
        .after(first);
  }

  public Urgency urgency() {
    return signal.cause() == Cause.IMMINENT_PERIL_MESSAGE
        ? Urgency.IMMINENT_PERIL
        : Urgency.EMERGENCY;
  }

  public Instant raisedAt() {
    return timeline.get(0).at();
  }

  public boolean isOpen() {
    return handling.resolution() == null;
  }

  public boolean isUnacknowledged() {
    return isOpen() && handling.owner() == null;
  }

  /** Whether it should sound for this dispatcher: nobody has it, or it has been offered to them. */
  public boolean callsFor(McDataId dispatcher) {
    return isUnacknowledged() || dispatcher.equals(handling.offeredTo());
  }

  /** Whether all that raised it was heard off-network. */
  public boolean isUnverified() {
    return timeline.stream().filter(AlarmEvent::raises).allMatch(AlarmEvent::unverified);
  }

  public boolean isOutstandingAlert() {
    return signal.active() && signal.cause() == Cause.ALERT;
  }

  /** Why this dispatcher cannot do that now. Permissions are the server's to check. */
  public Optional<Refusal> objectionTo(AlarmAction.Kind action, McDataId dispatcher) {
    boolean owns = dispatcher.equals(handling.owner());
    if (!isOpen()) {
      return Optional.of(Refusal.ALARM_CLOSED);
    }
    return switch (action) {
      case ACKNOWLEDGE ->
          owns || callsFor(dispatcher) ? Optional.empty() : Optional.of(Refusal.ALARM_TAKEN);
      case END -> Optional.empty();
      case NOTE, HAND_OVER, PARK, CLOSE ->
          owns ? Optional.empty() : Optional.of(Refusal.NOT_ALARM_OWNER);
    };
  }

  /** The alarm once this has happened. It does not ask whether that was allowed. */
  public Alarm after(AlarmEvent event) {
    Handling now = handling;
    return switch (event.kind()) {
      case ALERT, PRESSED_AGAIN -> raise(event, Cause.ALERT);
      case EMERGENCY_MESSAGE -> raise(event, Cause.EMERGENCY_MESSAGE);
      case IMMINENT_PERIL_MESSAGE -> raise(event, Cause.IMMINENT_PERIL_MESSAGE);
      case DECLARED -> {
        Alarm raised = raise(event, Cause.ALERT);
        boolean inHand = now.owner() != null && signal.active() && now.parkedUntil() == null;
        yield new Alarm(
            id,
            origin,
            raised.signal,
            inHand ? now : now.ownedBy(event.by(), event.at()),
            raised.timeline);
      }
      case ACKNOWLEDGED -> with(event, signal, now.ownedBy(event.by(), event.at()));
      case NOTED -> with(event, signal, now);
      case OFFERED ->
          with(
              event,
              signal,
              new Handling(now.owner(), event.other(), null, now.since(), now.escalated(), null));
      case PARKED ->
          with(
              event,
              signal,
              new Handling(now.owner(), null, event.until(), now.since(), now.escalated(), null));
      case PARKING_ENDED, RETURNED -> with(event, signal, now.released(event.at()));
      case ESCALATED ->
          with(
              event,
              signal,
              new Handling(
                  now.owner(), now.offeredTo(), now.parkedUntil(), now.since(), true, null));
      case ENDED -> with(event, ended(), now);
      case CLOSED ->
          with(
              event,
              ended(),
              new Handling(
                  now.owner(), null, null, now.since(), now.escalated(), event.resolution()));
    };
  }

  /**
   * Anything worse than what the owner acknowledged, or a press while it is parked, sounds anew.
   */
  private Alarm raise(AlarmEvent event, Cause cause) {
    boolean worse = !signal.active() || cause.compareTo(signal.cause()) > 0;
    // Where the crew was in an emergency that has ended says nothing about this one.
    boolean located = event.position() != null || !signal.active();
    Signal raised =
        new Signal(
            worse ? cause : signal.cause(),
            true,
            signal.presses() + (cause == Cause.ALERT ? 1 : 0),
            located ? event.position() : signal.position(),
            located ? timeOfPosition(event) : signal.positionAt());
    return with(
        event,
        raised,
        worse || handling.parkedUntil() != null ? handling.released(event.at()) : handling);
  }

  private static @Nullable Instant timeOfPosition(AlarmEvent event) {
    return event.position() == null ? null : event.at();
  }

  private Signal ended() {
    return new Signal(
        signal.cause(), false, signal.presses(), signal.position(), signal.positionAt());
  }

  private Alarm with(AlarmEvent event, Signal newSignal, Handling newHandling) {
    List<AlarmEvent> steps = new ArrayList<>(timeline);
    if (event.kind() == AlarmEvent.Kind.PRESSED_AGAIN
        && !steps.isEmpty()
        && steps.get(steps.size() - 1).kind() == event.kind()) {
      steps.remove(steps.size() - 1);
    }
    if (steps.size() >= MAX_TIMELINE) {
      IntStream.range(1, steps.size())
          .filter(i -> origin.user().equals(steps.get(i).by()))
          .findFirst()
          .ifPresent(steps::remove);
    }
    steps.add(event);
    return new Alarm(id, origin, newSignal, newHandling, steps);
  }
}
