package org.mcdata.engine.server.delivery;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.wire.Part;

/** Where the queue is kept: each parcel once, and an entry for each user who is still owed it. */
public interface QueueStore {
  /** A parcel's contents as they go on the wire. */
  record Packed(Service service, Part body) {}

  /** A parcel that a user has not had. */
  record Owed(Parcel parcel, McDataId recipient) {}

  /** The highest ID ever stored, or 0. */
  long lastParcelId();

  void addParcel(Parcel parcel, Packed contents);

  Optional<Parcel> parcel(long id);

  Optional<Packed> contents(long parcelId);

  List<Owed> entries();

  /** Does nothing if the entry is there. */
  void addEntry(long parcelId, McDataId recipient);

  void removeEntry(long parcelId, McDataId recipient);

  /** Deletes some of the parcels that expired before this time and are owed to nobody. */
  void purge(Instant expiredBefore);
}
