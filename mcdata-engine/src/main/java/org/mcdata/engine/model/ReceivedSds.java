package org.mcdata.engine.model;

/**
 * A message and its sender, as the server vouches for them. Together with its ID they are unique.
 */
public record ReceivedSds(McDataId from, Sds sds) {
  /** Where an answer goes: the group, or the sender of a direct message. */
  public Target replyTarget() {
    return sds.to() instanceof Target.ToGroup group ? group : new Target.ToUser(from);
  }
}
