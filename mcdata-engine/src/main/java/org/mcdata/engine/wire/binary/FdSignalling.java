package org.mcdata.engine.wire.binary;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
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
import org.mcdata.engine.wire.FileMetadata;

/**
 * FD SIGNALLING PAYLOAD (TS 24.282 15.1.3).
 *
 * <pre>
 * 02 | time (5) | conversation (16) | message (16) | 21 | 22 | 9- | A- | 78 | 79 | 7D | 7E | 51 | 53
 * </pre>
 *
 * @param payloads each with its content type octet: one FILEURL for HTTP, and none for MSRP
 * @param fileMetadata text, as {@link FileMetadata} reads it
 */
public record FdSignalling(
    Instant time,
    UUID conversationId,
    UUID messageId,
    @Nullable UUID inReplyTo,
    @Nullable ApplicationId application,
    boolean asksForReports,
    boolean mandatory,
    List<Bytes> payloads,
    String fileMetadata,
    @Nullable Bytes userLocation,
    @Nullable McDataId sender,
    @Nullable Bytes metadata)
    implements MessageSignalling {
  static final int TYPE = 0x02;

  private static final int FILE_URL = 4;
  private static final int DISPOSITION_REQUEST = 0x90;
  private static final int MANDATORY_DOWNLOAD = 0xA0;
  private static final int FILE_METADATA = 0x79;

  public FdSignalling {
    payloads = List.copyOf(payloads);
  }

  /** With the URL and the metadata only if the file is on a content server. */
  public static FdSignalling of(Sds offer, Payload.File file) {
    FdSignalling bare =
        new FdSignalling(
            offer.sentAt(),
            offer.conversationId(),
            offer.messageId(),
            offer.inReplyTo(),
            offer.application(),
            offer.reports() != DispositionRequest.NONE,
            file.mandatory(),
            List.of(),
            "",
            null,
            null,
            null);
    return file.url().isEmpty() ? bare : bare.at(file.url()).describedAs(FileMetadata.write(file));
  }

  /** The metadata is this message's own for HTTP, and that of the SDP for MSRP. */
  public Sds toSds(Target to, String described) {
    Payload.File stated = FileMetadata.read(described);
    Payload.File file = stated.at(url().orElse(""), stated.availableUntil());
    return new Sds(
        to,
        conversationId,
        messageId,
        time,
        inReplyTo,
        application,
        asksForReports ? DispositionRequest.DELIVERY : DispositionRequest.NONE,
        Set.of(),
        List.of(mandatory ? file.asMandatory() : file));
  }

  public Optional<String> url() {
    return payloads.stream()
        .map(OctetReader::new)
        .filter(in -> in.hasMore() && in.octet() == FILE_URL)
        .map(in -> in.rest().asUtf8().strip())
        .findFirst();
  }

  public FdSignalling at(String url) {
    return with(asksForReports, mandatory, List.of(urlPayload(url)), fileMetadata, sender);
  }

  public FdSignalling describedAs(String text) {
    return with(asksForReports, mandatory, payloads, text, sender);
  }

  /** There the SDP describes the file. */
  public FdSignalling forMediaPlane() {
    return with(asksForReports, mandatory, List.of(), "", sender);
  }

  public FdSignalling asMandatory() {
    return with(asksForReports, true, payloads, fileMetadata, sender);
  }

  @Override
  public FdSignalling withoutReports() {
    return with(false, mandatory, payloads, fileMetadata, sender);
  }

  public FdSignalling from(McDataId proven) {
    return with(asksForReports, mandatory, payloads, fileMetadata, proven);
  }

  @Override
  public Bytes encode() {
    OctetWriter out = new OctetWriter().octet(TYPE).time(time).uuid(conversationId).uuid(messageId);
    if (inReplyTo != null) {
      out.octet(OptionalElements.IN_REPLY_TO).uuid(inReplyTo);
    }
    OptionalElements.writeNumbered(out, application);
    out.halfOctet(DISPOSITION_REQUEST, asksForReports ? 1 : 0)
        .halfOctet(MANDATORY_DOWNLOAD, mandatory ? 1 : 0);
    payloads.forEach(payload -> out.tagged(OptionalElements.PAYLOAD, payload));
    out.tagged(FILE_METADATA, fileMetadata.isEmpty() ? null : Bytes.utf8(fileMetadata));
    OptionalElements.writeNamed(out, application);
    out.tagged(OptionalElements.USER_LOCATION, userLocation);
    OptionalElements.writeSender(out, sender);
    return out.tagged(OptionalElements.APPLICATION_METADATA, metadata).toBytes();
  }

  static Bytes urlPayload(String url) {
    return new OctetWriter().octet(FILE_URL).raw(Bytes.utf8(url)).toBytes();
  }

  static FdSignalling read(OctetReader in) {
    Instant time = in.time();
    UUID conversation = in.uuid();
    UUID message = in.uuid();
    OptionalElements rest = new OptionalElements(in);
    return new FdSignalling(
        time,
        conversation,
        message,
        rest.inReplyTo(),
        rest.application(),
        rest.code(DISPOSITION_REQUEST, 1) == 1,
        rest.code(MANDATORY_DOWNLOAD, 1) == 1,
        rest.all(OptionalElements.PAYLOAD),
        requireNonNullElse(rest.opaque(FILE_METADATA), Bytes.EMPTY).asUtf8(),
        rest.opaque(OptionalElements.USER_LOCATION),
        rest.sender(),
        rest.opaque(OptionalElements.APPLICATION_METADATA));
  }

  private FdSignalling with(
      boolean asks, boolean must, List<Bytes> urls, String text, @Nullable McDataId by) {
    return new FdSignalling(
        time,
        conversationId,
        messageId,
        inReplyTo,
        application,
        asks,
        must,
        urls,
        text,
        userLocation,
        by,
        metadata);
  }
}
