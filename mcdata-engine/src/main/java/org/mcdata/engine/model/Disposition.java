package org.mcdata.engine.model;

/** What became of a message at one recipient (TS 24.282 15.2.5). */
public enum Disposition {
  /** From a recipient: try again later. To a sender: the time to live ended first. */
  UNDELIVERED,
  DELIVERED,
  READ,
  DELIVERED_AND_READ,
  /** The recipient's system will not say. */
  PREVENTED_BY_SYSTEM,
  /**
   * From the server: it is in the message store of a recipient who is away. DELIVERED on the wire.
   */
  STORED,
  /** These four are for files (TS 24.282 15.2.6). Only the last has to be asked for. */
  FILE_DEFERRED,
  FILE_ACCEPTED,
  FILE_REJECTED,
  FILE_DOWNLOADED;

  public boolean isOfFile() {
    return compareTo(FILE_DEFERRED) >= 0;
  }

  /** What was read has been delivered, whether or not that was reported. */
  public boolean isDelivered() {
    return this == DELIVERED || this == STORED || isRead();
  }

  public boolean isRead() {
    return this == READ || this == DELIVERED_AND_READ;
  }
}
