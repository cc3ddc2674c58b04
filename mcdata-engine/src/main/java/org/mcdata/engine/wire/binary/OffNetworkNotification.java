package org.mcdata.engine.wire.binary;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;

/**
 * SDS OFF-NETWORK NOTIFICATION (TS 24.282 15.1.8). Some radios leave out who it is from.
 *
 * <pre>
 * 15 | 08 | disposition | time (5) | conversation (16) | message (16) | author (LV-E) | 22 | 7D
 * </pre>
 */
public record OffNetworkNotification(DispositionNotification said) implements Datagram {
  static final int TYPE = 0x08;

  @Override
  public Bytes encode() {
    OctetWriter out = new OctetWriter().octet(CARRIER).octet(TYPE);
    out.octet(DispositionNotification.OF_SDS.indexOf(said.disposition()) + 1);
    out.time(said.time()).uuid(said.conversationId()).uuid(said.messageId());
    Optional.ofNullable(said.author()).ifPresent(out::identity);
    OptionalElements.writeNumbered(out, said.application());
    OptionalElements.writeNamed(out, said.application());
    return out.toBytes();
  }

  static OffNetworkNotification read(OctetReader in) {
    Disposition disposition = in.oneOf(DispositionNotification.OF_SDS, "notification type");
    Instant time = in.time();
    UUID conversation = in.uuid();
    UUID message = in.uuid();
    McDataId author = in.isAtLength() ? in.identity() : null;
    OptionalElements rest = new OptionalElements(in);
    return new OffNetworkNotification(
        new DispositionNotification(
            disposition,
            time,
            conversation,
            message,
            rest.application(),
            author == null ? rest.sender() : author));
  }
}
