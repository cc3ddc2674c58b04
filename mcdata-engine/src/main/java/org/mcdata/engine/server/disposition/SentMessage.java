package org.mcdata.engine.server.disposition;

import java.time.Instant;
import java.util.Set;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.wire.binary.MessageSignalling;
import org.mcdata.engine.wire.binary.SdsSignalling;

/**
 * What is remembered of an accepted message, without its payloads.
 *
 * @param id that of its parcel. If there are unlisted recipients, theirs has the next ID.
 * @param listed the recipients who got the message as it was sent
 * @param unlisted those who got it without its request for reports
 * @param storedAs its body in the message store, which keeps this and its reports for as long
 */
public record SentMessage(
    long id,
    McDataId sender,
    Target to,
    MessageSignalling signalling,
    Instant acceptedAt,
    Set<McDataId> listed,
    Set<McDataId> unlisted,
    long storedAs) {
  public static final long NOT_STORED = 0;

  public SentMessage storedAs(long body) {
    return new SentMessage(id, sender, to, signalling, acceptedAt, listed, unlisted, body);
  }

  boolean wasFor(McDataId user) {
    return listed.contains(user) || unlisted.contains(user);
  }

  public boolean asks(McDataId user) {
    return signalling.asksForReports() && listed.contains(user);
  }

  boolean asksForDelivery(McDataId user) {
    return asks(user) && signalling instanceof SdsSignalling sds && sds.reports().wantsDelivery();
  }

  /** What a recipient decides about a file is always passed on (TS 23.282 7.5.2.4). */
  boolean wants(McDataId author, Disposition disposition) {
    return asks(author) || (disposition.isOfFile() && disposition != Disposition.FILE_DOWNLOADED);
  }

  long parcelFor(McDataId user) {
    return listed.contains(user) ? id : id + 1;
  }
}
