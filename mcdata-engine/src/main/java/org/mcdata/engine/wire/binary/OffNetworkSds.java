package org.mcdata.engine.wire.binary;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.MalformedException;

/**
 * SDS OFF-NETWORK MESSAGE (TS 24.282 15.1.7). The element E-, for the urgency, is our own.
 *
 * <pre>
 * 15 | 07 | time (5) | count | conversation (16) | message (16) | sender (LV-E)
 *    | 21 | 22 | 8- | 7B or 7C | count × 78 | 7D | E-
 * </pre>
 */
public record OffNetworkSds(McDataId sender, Sds sds) implements Datagram {
  static final int TYPE = 0x07;
  private static final int RECIPIENT = 0x7C;
  private static final int URGENCY = 0xE0;

  /** In the order of their codes. */
  private static final List<Urgency> URGENCIES =
      List.of(Urgency.NORMAL, Urgency.IMMINENT_PERIL, Urgency.EMERGENCY);

  @Override
  public Bytes encode() {
    OctetWriter out =
        new OctetWriter()
            .octet(CARRIER)
            .octet(TYPE)
            .time(sds.sentAt())
            .octet(sds.payloads().size());
    out.uuid(sds.conversationId()).uuid(sds.messageId()).identity(sender);
    if (sds.inReplyTo() != null) {
      out.octet(OptionalElements.IN_REPLY_TO).uuid(sds.inReplyTo());
    }
    OptionalElements.writeNumbered(out, sds.application());
    out.halfOctet(
        OptionalElements.SDS_DISPOSITION_REQUEST, SdsSignalling.REQUESTS.indexOf(sds.reports()));
    writeTarget(out, sds.to());
    sds.payloads()
        .forEach(payload -> out.tagged(OptionalElements.PAYLOAD, DataPayload.value(payload)));
    OptionalElements.writeNamed(out, sds.application());
    writeUrgency(out, sds.urgency());
    return out.toBytes();
  }

  static OffNetworkSds read(OctetReader in) {
    Instant time = in.time();
    int count = in.octet();
    UUID conversation = in.uuid();
    UUID message = in.uuid();
    McDataId sender = in.identity();
    OptionalElements rest = new OptionalElements(in);
    List<Payload> payloads =
        rest.all(OptionalElements.PAYLOAD).stream().map(DataPayload::read).toList();
    if (count == 0 || payloads.size() != count) {
      throw new MalformedException(
          "the message announces " + count + " payloads and holds " + payloads.size());
    }
    DispositionRequest reports =
        SdsSignalling.REQUESTS.get(
            rest.code(OptionalElements.SDS_DISPOSITION_REQUEST, SdsSignalling.REQUESTS.size() - 1));
    Sds sds =
        new Sds(
            targetIn(rest),
            conversation,
            message,
            time,
            rest.inReplyTo(),
            rest.application(),
            reports,
            Set.of(),
            payloads);
    return new OffNetworkSds(sender, sds.marked(urgencyIn(rest)));
  }

  static void writeTarget(OctetWriter out, Target to) {
    out.tagged(
        to instanceof Target.ToGroup ? OptionalElements.GROUP : RECIPIENT,
        Bytes.utf8(to.id().uri()));
  }

  static void writeUrgency(OctetWriter out, Urgency urgency) {
    out.halfOctet(URGENCY, URGENCIES.indexOf(urgency));
  }

  static Target targetIn(OptionalElements elements) {
    List<Bytes> groups = elements.all(OptionalElements.GROUP);
    Bytes recipient = elements.opaque(RECIPIENT);
    if (groups.size() == 1) {
      return new Target.ToGroup(Identities.parse(groups.get(0).asUtf8()));
    } else if (groups.isEmpty() && recipient != null) {
      return new Target.ToUser(Identities.parse(recipient.asUtf8()));
    }
    throw new MalformedException("the message names neither one group nor one recipient");
  }

  static Urgency urgencyIn(OptionalElements elements) {
    return URGENCIES.get(elements.code(URGENCY, URGENCIES.size() - 1));
  }
}
