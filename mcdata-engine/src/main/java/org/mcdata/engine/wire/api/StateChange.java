package org.mcdata.engine.wire.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Urgency;

/** Starts a group's emergency or imminent peril, or with {@code NORMAL} ends it. */
public record StateChange(Urgency urgency, String reason) {
  public StateChange {
    requireNonNull(urgency, "a change of state needs an urgency");
    reason = requireNonNullElse(reason, "").strip();
    if (reason.length() > AlarmAction.MAX_TEXT || (reason.isEmpty() && urgency == Urgency.NORMAL)) {
      throw new IllegalArgumentException(
          "ending a state needs a reason, of at most " + AlarmAction.MAX_TEXT + " characters");
    }
  }
}
