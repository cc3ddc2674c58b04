package org.mcdata.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * An emergency alert, or its cancellation, as the standard tells it to a radio (TS 23.282 7.10).
 *
 * @param user who is in danger
 * @param to the group that was alerted, or this user
 * @param position null if it is unknown
 * @param by who sent this: another user than the one in danger may cancel it
 * @param unverified whether it came off-network, where no server vouches for the sender
 */
public record Alert(
    McDataId user,
    Target to,
    boolean active,
    @Nullable Position position,
    McDataId by,
    boolean unverified) {
  public Alert(McDataId user, Target to, boolean active, @Nullable Position position, McDataId by) {
    this(user, to, active, position, by, false);
  }
}
