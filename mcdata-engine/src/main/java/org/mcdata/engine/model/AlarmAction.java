package org.mcdata.engine.model;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a dispatcher does to an alarm. Make one with a factory method. */
public record AlarmAction(
    Kind kind,
    String text,
    @Nullable McDataId to,
    @Nullable Duration duration,
    @Nullable Resolution resolution) {
  public static final int MAX_TEXT = 1_000;
  public static final Duration LONGEST_PARKING = Duration.ofHours(12);

  /** All but acknowledging and ending are for the owner alone. */
  public enum Kind {
    ACKNOWLEDGE,
    NOTE,
    HAND_OVER,
    PARK,
    END,
    CLOSE
  }

  public AlarmAction {
    text = requireNonNullElse(text, "").strip();
    require(kind != null, "an action needs a kind");
    require(
        text.length() <= MAX_TEXT, "a note or a reason has at most " + MAX_TEXT + " characters");
    require(
        !text.isEmpty() || (kind != Kind.NOTE && kind != Kind.END && kind != Kind.CLOSE),
        "this action needs a text");
    require(kind != Kind.HAND_OVER || to != null, "handing over needs a dispatcher");
    require(kind != Kind.CLOSE || resolution != null, "closing needs a resolution");
    require(
        kind != Kind.PARK
            || (duration != null
                && duration.toSeconds() > 0
                && duration.compareTo(LONGEST_PARKING) <= 0),
        "parking lasts from a second to 12 hours");
  }

  /** Takes an alarm that nobody owns, or that was offered to this dispatcher. */
  public static AlarmAction acknowledge() {
    return new AlarmAction(Kind.ACKNOWLEDGE, "", null, null, null);
  }

  public static AlarmAction note(String text) {
    return new AlarmAction(Kind.NOTE, text, null, null, null);
  }

  /** Offers it. It stays the owner's until the other dispatcher acknowledges it. */
  public static AlarmAction handOver(McDataId to, String note) {
    return new AlarmAction(Kind.HAND_OVER, note, to, null, null);
  }

  /** When the time is up, or the crew presses again, it needs acknowledging anew. */
  public static AlarmAction park(Duration duration, String note) {
    return new AlarmAction(Kind.PARK, note, null, duration, null);
  }

  /** Cancels the alert for everyone. The crew's own emergency state is theirs to clear. */
  public static AlarmAction end(String reason) {
    return new AlarmAction(Kind.END, reason, null, null, null);
  }

  /** Ends it too, if it is still active. */
  public static AlarmAction close(Resolution resolution, String reason) {
    return new AlarmAction(Kind.CLOSE, reason, null, null, resolution);
  }

  public AlarmEvent asEvent(McDataId by, Instant at) {
    AlarmEvent.Kind step =
        switch (kind) {
          case ACKNOWLEDGE -> AlarmEvent.Kind.ACKNOWLEDGED;
          case NOTE -> AlarmEvent.Kind.NOTED;
          case HAND_OVER -> AlarmEvent.Kind.OFFERED;
          case PARK -> AlarmEvent.Kind.PARKED;
          case END -> AlarmEvent.Kind.ENDED;
          case CLOSE -> AlarmEvent.Kind.CLOSED;
        };
    return new AlarmEvent(
        at,
        step,
        by,
        text,
        null,
        to,
        kind == Kind.PARK && duration != null ? at.plus(duration) : null,
        resolution,
        false);
  }

  private static void require(boolean condition, String rule) {
    if (!condition) {
      throw new IllegalArgumentException(rule);
    }
  }
}
