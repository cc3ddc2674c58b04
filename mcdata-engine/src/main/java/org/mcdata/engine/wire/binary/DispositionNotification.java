package org.mcdata.engine.wire.binary;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;

/**
 * SDS NOTIFICATION and FD NOTIFICATION (TS 24.282 15.1.5, 15.1.6). The IDs are those of the message
 * that it answers.
 *
 * <pre>
 * 05 or 06 | disposition | time (5) | conversation (16) | message (16) | 22 | 7D | 51
 * </pre>
 */
public record DispositionNotification(
    Disposition disposition,
    Instant time,
    UUID conversationId,
    UUID messageId,
    @Nullable ApplicationId application,
    @Nullable McDataId author)
    implements Signalling {
  static final int SDS_TYPE = 0x05;
  static final int FD_TYPE = 0x06;

  /** Both are in the order of their codes, from 1. */
  static final List<Disposition> OF_SDS =
      List.of(
          Disposition.UNDELIVERED,
          Disposition.DELIVERED,
          Disposition.READ,
          Disposition.DELIVERED_AND_READ,
          Disposition.PREVENTED_BY_SYSTEM);

  private static final List<Disposition> OF_FD =
      List.of(
          Disposition.FILE_ACCEPTED,
          Disposition.FILE_REJECTED,
          Disposition.FILE_DOWNLOADED,
          Disposition.FILE_DEFERRED);

  @Override
  public Bytes encode() {
    boolean ofFile = disposition.isOfFile();
    OctetWriter out =
        new OctetWriter()
            .octet(ofFile ? FD_TYPE : SDS_TYPE)
            .octet(
                (ofFile ? OF_FD : OF_SDS)
                        .indexOf(
                            disposition == Disposition.STORED ? Disposition.DELIVERED : disposition)
                    + 1);
    out.time(time).uuid(conversationId).uuid(messageId);
    OptionalElements.writeNumbered(out, application);
    OptionalElements.writeNamed(out, application);
    OptionalElements.writeSender(out, author);
    return out.toBytes();
  }

  static DispositionNotification read(int type, OctetReader in) {
    Disposition disposition = in.oneOf(type == FD_TYPE ? OF_FD : OF_SDS, "notification type");
    Instant time = in.time();
    UUID conversation = in.uuid();
    UUID message = in.uuid();
    OptionalElements rest = new OptionalElements(in);
    return new DispositionNotification(
        disposition, time, conversation, message, rest.application(), rest.sender());
  }
}
