package org.mcdata.engine.model;

/** What became of a message at one recipient (TS 24.282 15.2.5). */
public enum Disposition {
  /** From a recipient: try again later. To a sender: the time to live ended first. */
  UNDELIVERED,
  DELIVERED,
  READ,
  DELIVERED_AND_READ,
  /** The recipient's system will not say. */
  PREVENTED_BY_SYSTEM;

  /** What was read has been delivered, whether or not that was reported. */
  public boolean isDelivered() {
    return this == DELIVERED || isRead();
  }

  public boolean isRead() {
    return this == READ || this == DELIVERED_AND_READ;
  }
}
