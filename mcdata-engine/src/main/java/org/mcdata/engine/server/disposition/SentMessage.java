package org.mcdata.engine.server.disposition;

import java.time.Instant;
import java.util.Set;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.wire.binary.MessageSignalling;

/**
 * What is remembered of an accepted message, without its payloads.
 *
 * @param id that of its parcel. If there are unlisted recipients, theirs has the next ID.
 * @param listed the recipients who got the message as it was sent
 * @param unlisted those who got it without its request for reports
 */
public record SentMessage(
    long id,
    McDataId sender,
    Target to,
    MessageSignalling signalling,
    Instant acceptedAt,
    Set<McDataId> listed,
    Set<McDataId> unlisted) {
  boolean wasFor(McDataId user) {
    return listed.contains(user) || unlisted.contains(user);
  }

  boolean asks(McDataId user) {
    return signalling.asksForReports() && listed.contains(user);
  }

  /** What a recipient decides about a file is always passed on (TS 23.282 7.5.2.4). */
  boolean wants(McDataId author, Disposition disposition) {
    return asks(author) || (disposition.isOfFile() && disposition != Disposition.FILE_DOWNLOADED);
  }

  long parcelFor(McDataId user) {
    return listed.contains(user) ? id : id + 1;
  }
}
