package org.mcdata.engine.model;

/** What a user profile can allow (TS 23.282 annex A.3). */
public enum Permission {
  TRANSMIT,
  /** See who is signed in, and to which groups they are affiliated. */
  SEE_PRESENCE,
  /** Ask who has a message that someone else sent to one of this user's groups. */
  SEE_DELIVERY_HISTORY,
  READ_JOURNAL
}
