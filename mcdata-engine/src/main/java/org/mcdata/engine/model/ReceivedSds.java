package org.mcdata.engine.model;

/**
 * A message and its sender. Together with its ID they are unique.
 *
 * @param unverified whether it came off-network, where no server vouches for the sender
 */
public record ReceivedSds(McDataId from, Sds sds, boolean unverified) {
  public ReceivedSds(McDataId from, Sds sds) {
    this(from, sds, false);
  }

  /** Where an answer goes: the group, or the sender of a direct message. */
  public Target replyTarget() {
    return sds.to() instanceof Target.ToGroup group ? group : new Target.ToUser(from);
  }
}
