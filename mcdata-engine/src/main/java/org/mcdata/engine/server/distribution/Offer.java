package org.mcdata.engine.server.distribution;

import java.time.Instant;
import java.util.UUID;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.wire.FileMetadata;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/**
 * One file, offered once to one user or group.
 *
 * @param signalling as recipients get it, with the file's path for its URL
 */
public record Offer(
    UUID id,
    UUID file,
    McDataId sender,
    Target to,
    FdSignalling signalling,
    Urgency urgency,
    Instant offeredAt,
    Instant expiresAt) {
  /** Where one recipient stands. Stored by name, so a constant is never renamed. */
  public enum Stage {
    /** It is coming over MSRP. If that fails, or the server restarts, it is offered by HTTP. */
    STREAMING,
    /** Undecided or deferred. */
    WAITING,
    FETCHING,
    /** Fetched or rejected. */
    SETTLED
  }

  /** What identifies it to its sender. */
  record Key(McDataId sender, UUID messageId, McDataId target) {}

  Key key() {
    return new Key(sender, signalling.messageId(), to.id());
  }

  Payload.File described() {
    return FileMetadata.read(signalling.fileMetadata());
  }

  /** The info of anything that the server says about it. */
  McDataInfo info() {
    return RequestType.FILE.passedOn(sender, to);
  }
}
