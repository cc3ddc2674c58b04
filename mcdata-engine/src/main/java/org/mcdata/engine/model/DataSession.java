package org.mcdata.engine.model;

import java.util.UUID;

/**
 * This device's part in an SDS session (TS 23.282 7.4.2.4, 7.4.2.7).
 *
 * @param id known only to this device
 * @param with the group, or the other user
 * @param own whether this device asked for it. If it was the first to, leaving ends it for everyone
 * @param reason why it ended, in the words of whoever ended it; may be empty
 */
public record DataSession(
    UUID id, Target with, boolean own, State state, Urgency urgency, String reason) {
  /** It only moves forward. */
  public enum State {
    OPENING,
    /** The server has no capacity for it yet. */
    QUEUED,
    OPEN,
    ENDED
  }
}
