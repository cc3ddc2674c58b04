package org.mcdata.engine.server.delivery;

import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.wire.Part;

/** Where the queue is kept: each parcel once, with its recipients and which of them are done. */
public interface QueueStore {
  /**
   * A parcel's contents as they go on the wire.
   *
   * @param returnable whether a device that has taken it may still report it as undelivered
   */
  record Packed(Service service, Part body, boolean returnable) {}

  /**
   * A parcel that a user has not had.
   *
   * @param place the user's among its recipients, from 0
   */
  record Owed(Parcel parcel, McDataId recipient, int place) {}

  /** No ID above this is in use. */
  long lastParcelId();

  /** No recipient is listed twice. */
  void add(Parcel parcel, Packed contents, List<McDataId> recipients);

  Optional<Packed> contents(long parcelId);

  List<Owed> entries();

  /** It is no longer owed to those in these places. Owed to nobody, it goes unless returnable. */
  void settle(long parcelId, BitSet places, Instant now);

  /** It is owed to that recipient again. Empty if it has gone. */
  Optional<Owed> putBack(long parcelId, McDataId recipient);

  /** Deletes some that have been owed to nobody since before this time. True if more are left. */
  boolean purge(Instant settledBefore);
}
