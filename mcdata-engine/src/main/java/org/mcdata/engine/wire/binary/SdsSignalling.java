package org.mcdata.engine.wire.binary;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;

/**
 * SDS SIGNALLING PAYLOAD (TS 24.282 15.1.2).
 *
 * <pre>
 * 01 | time (5) | conversation (16) | message (16) | 21 | 22 | 8- | 7D | 7E | 51 | 53
 * </pre>
 */
public record SdsSignalling(
    Instant time,
    UUID conversationId,
    UUID messageId,
    @Nullable UUID inReplyTo,
    @Nullable ApplicationId application,
    DispositionRequest reports,
    @Nullable Bytes userLocation,
    @Nullable McDataId sender,
    @Nullable Bytes metadata)
    implements MessageSignalling {
  static final int TYPE = 0x01;

  /** In the order of their codes. */
  static final List<DispositionRequest> REQUESTS =
      List.of(
          DispositionRequest.NONE,
          DispositionRequest.DELIVERY,
          DispositionRequest.READ,
          DispositionRequest.DELIVERY_AND_READ);

  public static SdsSignalling of(Sds sds) {
    return new SdsSignalling(
        sds.sentAt(),
        sds.conversationId(),
        sds.messageId(),
        sds.inReplyTo(),
        sds.application(),
        sds.reports(),
        null,
        null,
        null);
  }

  public Sds toSds(Target to, List<Payload> payloads) {
    return new Sds(
        to, conversationId, messageId, time, inReplyTo, application, reports, Set.of(), payloads);
  }

  @Override
  public boolean asksForReports() {
    return reports != DispositionRequest.NONE;
  }

  @Override
  public SdsSignalling withoutReports() {
    return new SdsSignalling(
        time,
        conversationId,
        messageId,
        inReplyTo,
        application,
        DispositionRequest.NONE,
        userLocation,
        sender,
        metadata);
  }

  public SdsSignalling from(McDataId proven) {
    return new SdsSignalling(
        time,
        conversationId,
        messageId,
        inReplyTo,
        application,
        reports,
        userLocation,
        proven,
        metadata);
  }

  @Override
  public Bytes encode() {
    OctetWriter out = new OctetWriter().octet(TYPE).time(time).uuid(conversationId).uuid(messageId);
    if (inReplyTo != null) {
      out.octet(OptionalElements.IN_REPLY_TO).uuid(inReplyTo);
    }
    OptionalElements.writeNumbered(out, application);
    out.halfOctet(OptionalElements.SDS_DISPOSITION_REQUEST, REQUESTS.indexOf(reports));
    OptionalElements.writeNamed(out, application);
    out.tagged(OptionalElements.USER_LOCATION, userLocation);
    OptionalElements.writeSender(out, sender);
    return out.tagged(OptionalElements.APPLICATION_METADATA, metadata).toBytes();
  }

  static SdsSignalling read(OctetReader in) {
    Instant time = in.time();
    UUID conversation = in.uuid();
    UUID message = in.uuid();
    OptionalElements rest = new OptionalElements(in);
    return new SdsSignalling(
        time,
        conversation,
        message,
        rest.inReplyTo(),
        rest.application(),
        REQUESTS.get(rest.code(OptionalElements.SDS_DISPOSITION_REQUEST, REQUESTS.size() - 1)),
        rest.opaque(OptionalElements.USER_LOCATION),
        rest.sender(),
        rest.opaque(OptionalElements.APPLICATION_METADATA));
  }
}
