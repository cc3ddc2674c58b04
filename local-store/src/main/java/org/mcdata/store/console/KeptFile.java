package org.mcdata.store.console;

import java.util.EnumSet;
import java.util.Set;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.Payload;

/**
 * The file that a message offers, and what has become of it on this console.
 *
 * @param problem why it stopped, as a sentence; may be empty
 * @param downloaded how many recipients have reported that they have it
 * @param furthest the most that any recipient has reported
 */
public record KeptFile(
    Payload.File offer,
    Stage stage,
    String problem,
    Route route,
    int downloaded,
    DeliveryState furthest) {

  /** Those that end in -ING have work left, which a restart takes up. */
  public enum Stage {
    /** Received, and the user has not decided. */
    OFFERED,
    DEFERRING,
    DEFERRED,
    FETCHING,
    /** The download failed or was cancelled, and can be tried again. */
    STOPPED,
    REJECTING,
    REJECTED,
    /** Downloaded whole, or this user's own. */
    HERE,
    WITHDRAWING,
    /** Withdrawn, released or removed. */
    GONE,
    EXPIRED,
    /** Known only from the message store, where it can be fetched. Nobody waits for an answer. */
    IN_STORE;

    boolean isOnlyHeardOf() {
      return this == IN_STORE || this == GONE;
    }

    /** Those of an offer that can still be taken up. */
    public static Set<Stage> undecided() {
      return EnumSet.of(OFFERED, DEFERRING, DEFERRED, STOPPED);
    }
  }

  /**
   * How one of this user's own is sent.
   *
   * @param source its path, or empty if the console has a copy
   * @param streamed whether it goes over MSRP, and not by upload
   * @param kept whether the user's message store is to keep its contents
   */
  public record Route(String source, boolean streamed, boolean kept) {}
}
