package org.mcdata.console.sound;

import java.time.Instant;
import java.util.UUID;
import org.mcdata.engine.model.Urgency;

/**
 * An alarm that is waiting for this dispatcher.
 *
 * @param since when it last came to need attention: a later time makes it sound as a new one
 * @param summary who and where, for the desktop notification
 */
public record Call(UUID alarm, Urgency urgency, Instant since, String summary) {
  boolean isSameAs(Call other) {
    return alarm.equals(other.alarm) && urgency == other.urgency && since.equals(other.since);
  }
}
