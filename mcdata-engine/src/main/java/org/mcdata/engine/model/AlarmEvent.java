package org.mcdata.engine.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One step in an alarm's timeline.
 *
 * @param by null when the server acted by itself
 * @param text a note or a reason; may be empty
 * @param position for a step that raises the alarm, if it is known
 * @param other to whom it was offered, or from whom it returned
 * @param until when parking ends
 * @param unverified whether it was heard off-network, where nothing proves who sent it
 */
public record AlarmEvent(
    Instant at,
    Kind kind,
    @Nullable McDataId by,
    String text,
    @Nullable Position position,
    @Nullable McDataId other,
    @Nullable Instant until,
    @Nullable Resolution resolution,
    boolean unverified) {

  /** Stored by name, so a constant is never renamed. */
  public enum Kind {
    ALERT,
    /** Only the latest of a run of presses stays in the timeline. */
    PRESSED_AGAIN,
    /** A dispatcher raised the alert for a user who could not. */
    DECLARED,
    EMERGENCY_MESSAGE,
    IMMINENT_PERIL_MESSAGE,
    /**
     * A message that control has seen it is queued for the crew, unless it was only handed over.
     */
    ACKNOWLEDGED,
    NOTED,
    OFFERED,
    PARKED,
    PARKING_ENDED,
    /** The owner's console went away. */
    RETURNED,
    ESCALATED,
    ENDED,
    CLOSED
  }

  public static AlarmEvent of(Instant at, Kind kind, @Nullable McDataId by, String text) {
    return new AlarmEvent(at, kind, by, text, null, null, null, null, false);
  }

  public AlarmEvent withPosition(@Nullable Position known) {
    return new AlarmEvent(at, kind, by, text, known, other, until, resolution, unverified);
  }

  public AlarmEvent withOther(@Nullable McDataId dispatcher) {
    return new AlarmEvent(at, kind, by, text, position, dispatcher, until, resolution, unverified);
  }

  public AlarmEvent asUnverified() {
    return new AlarmEvent(at, kind, by, text, position, other, until, resolution, true);
  }

  public boolean raises() {
    return kind.compareTo(Kind.IMMINENT_PERIL_MESSAGE) <= 0;
  }
}
