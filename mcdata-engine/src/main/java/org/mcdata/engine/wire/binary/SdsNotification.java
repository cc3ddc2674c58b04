package org.mcdata.engine.wire.binary;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.MalformedException;

/**
 * SDS NOTIFICATION (TS 24.282 15.1.5). The IDs are those of the message that it answers.
 *
 * <pre>
 * 05 | disposition | time (5) | conversation (16) | message (16) | 22 | 7D | 51
 * </pre>
 */
public record SdsNotification(
    Disposition disposition,
    Instant time,
    UUID conversationId,
    UUID messageId,
    @Nullable ApplicationId application,
    @Nullable McDataId author)
    implements Signalling {
  static final int TYPE = 0x05;

  /** In the order of their codes, from 1. */
  private static final List<Disposition> DISPOSITIONS =
      List.of(
          Disposition.UNDELIVERED,
          Disposition.DELIVERED,
          Disposition.READ,
          Disposition.DELIVERED_AND_READ,
          Disposition.PREVENTED_BY_SYSTEM);

  /** Tells by the first octet alone. */
  public static boolean isOne(Bytes signalling) {
    return !signalling.isEmpty() && signalling.asBuffer().get() == TYPE;
  }

  @Override
  public Bytes encode() {
    OctetWriter out = new OctetWriter().octet(TYPE).octet(DISPOSITIONS.indexOf(disposition) + 1);
    out.time(time).uuid(conversationId).uuid(messageId);
    OptionalElements.writeNumbered(out, application);
    OptionalElements.writeNamed(out, application);
    OptionalElements.writeSender(out, author);
    return out.toBytes();
  }

  static SdsNotification read(OctetReader in) {
    int code = in.octet();
    if (code < 1 || code > DISPOSITIONS.size()) {
      throw new MalformedException("SDS notification type " + code + " is reserved");
    }
    Instant time = in.time();
    UUID conversation = in.uuid();
    UUID message = in.uuid();
    OptionalElements rest = new OptionalElements(in);
    return new SdsNotification(
        DISPOSITIONS.get(code - 1), time, conversation, message, rest.application(), rest.sender());
  }
}
