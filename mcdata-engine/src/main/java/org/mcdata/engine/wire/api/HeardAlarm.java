package org.mcdata.engine.wire.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;

/**
 * An alarm that a device heard off-network, and brings to the server.
 *
 * @param target a group, or the user who heard it
 * @param active false if it has been cancelled since
 * @param acknowledged whether that user has it in hand
 */
public record HeardAlarm(
    McDataId user,
    McDataId target,
    Alarm.Cause cause,
    boolean active,
    @Nullable Position position,
    Instant heardAt,
    boolean acknowledged,
    List<String> notes) {
  public static final String PATH = "/api/v1/off-network-alarms";
  private static final int MAX_NOTES = 12;

  public HeardAlarm {
    requireNonNull(user, "it needs a user");
    requireNonNull(target, "it needs a target");
    requireNonNull(cause, "it needs a cause");
    requireNonNull(heardAt, "it needs the time at which it was heard");
    notes =
        requireNonNullElse(notes, List.<String>of()).stream()
            .map(note -> AlarmAction.note(note).text())
            .toList();
    if (notes.size() > MAX_NOTES) {
      throw new IllegalArgumentException("it has at most " + MAX_NOTES + " notes");
    }
  }

  /** With its latest notes, which is all that one request holds. */
  public static HeardAlarm of(Alarm alarm) {
    List<String> notes =
        alarm.timeline().stream().map(AlarmEvent::text).filter(text -> !text.isEmpty()).toList();
    return new HeardAlarm(
        alarm.origin().user(),
        alarm.origin().target(),
        alarm.signal().cause(),
        alarm.signal().active(),
        alarm.signal().position(),
        alarm.raisedAt(),
        alarm.handling().owner() != null,
        notes.subList(Math.max(0, notes.size() - MAX_NOTES), notes.size()));
  }
}
