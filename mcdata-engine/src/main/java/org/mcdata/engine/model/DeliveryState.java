package org.mcdata.engine.model;

/** The most that is known of one recipient's copy. A later constant supersedes an earlier one. */
public enum DeliveryState {
  /** The server accepted it for this recipient, who has reported nothing. */
  SENT,
  /** The time to live ended before any device of the recipient took it. */
  EXPIRED,
  /** It waits in the recipient's message store, and no device of theirs is known to have it. */
  STORED,
  DELIVERED,
  READ,
  /** These four are for files. */
  DEFERRED,
  ACCEPTED,
  REJECTED,
  DOWNLOADED;

  /** Reports repeat and overtake each other, so a state only ever moves forward. */
  public DeliveryState after(Disposition disposition) {
    DeliveryState reported =
        switch (disposition) {
          case UNDELIVERED -> EXPIRED;
          case STORED -> STORED;
          case DELIVERED -> DELIVERED;
          case READ, DELIVERED_AND_READ -> READ;
          case PREVENTED_BY_SYSTEM -> SENT;
          case FILE_DEFERRED -> DEFERRED;
          case FILE_ACCEPTED -> ACCEPTED;
          case FILE_REJECTED -> REJECTED;
          case FILE_DOWNLOADED -> DOWNLOADED;
        };
    return reported.compareTo(this) > 0 ? reported : this;
  }
}
