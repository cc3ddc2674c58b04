package org.mcdata.engine.server.sds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.MessageSignalling;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/**
 * A message or the offer of a file, as its sender handed it in.
 *
 * @param original the signalling part's octets, to be passed on unless something must change
 * @param size of all its payloads' data, or of its file
 */
public record Submission(
    Envelope envelope,
    Cargo cargo,
    MessageSignalling signalling,
    Bytes original,
    List<Bytes> payloads,
    long size) {
  /**
   * Its optional elements do not count towards the payload limits, so they need one of their own.
   */
  private static final int MAX_SIGNALLING_BYTES = 4_096;

  /** What a file's offer may take, since its name and caption are among those elements. */
  private static final int MAX_OFFER_BYTES = 8_192;

  /** In a session there is no info body, so each message names its sender itself. */
  public static Submission ofMessage(Envelope envelope, Cargo cargo, Body body) {
    List<Bytes> payloads = body.all(MediaTypes.PAYLOAD);
    Bytes original =
        body.single(MediaTypes.SIGNALLING).orElseThrow(() -> new Refused(Refusal.BODY_MISSING));
    if (!(Signalling.decode(original) instanceof SdsSignalling signalling)) {
      throw new MalformedException("the signalling part is not an SDS SIGNALLING PAYLOAD");
    }
    List<Payload> decoded = new ArrayList<>();
    long size = 0;
    for (Bytes part : payloads) {
      DataPayload data = DataPayload.decode(part);
      decoded.addAll(data.payloads());
      size += data.size();
    }
    if (decoded.size() > Sds.MAX_PAYLOADS) {
      throw new MalformedException("the message has more than " + Sds.MAX_PAYLOADS + " payloads");
    }
    Refused.unless(original.size() <= MAX_SIGNALLING_BYTES, Refusal.TOO_LARGE);
    Refused.unless(!payloads.isEmpty(), Refusal.BODY_MISSING);
    McDataId proven = envelope.sender().id();
    if (!proven.equals(signalling.sender())
        && (signalling.sender() != null || cargo == Cargo.MEDIA_MESSAGE)) {
      signalling = signalling.from(proven);
      original = signalling.encode();
    }
    Position position =
        Optional.ofNullable(envelope.position()).or(() -> Payload.positionIn(decoded)).orElse(null);
    return new Submission(
        envelope.with(envelope.marks(), position), cargo, signalling, original, payloads, size);
  }

  /** The offer that a request holds, with no false sender in it. */
  public static FdSignalling offerIn(Body body, User sender) {
    List<Bytes> parts = body.all(MediaTypes.SIGNALLING);
    Refused.unless(!parts.isEmpty(), Refusal.BODY_MISSING);
    Refused.unless(parts.get(0).size() <= MAX_OFFER_BYTES, Refusal.TOO_LARGE);
    if (parts.size() == 1 && Signalling.decode(parts.get(0)) instanceof FdSignalling offer) {
      return offer.sender() == null ? offer : offer.from(sender.id());
    }
    throw new Refused(Refusal.NOT_A_FILE_REQUEST);
  }

  public static Submission ofOffer(Envelope envelope, FdSignalling offer, long fileSize) {
    return new Submission(envelope, Cargo.FILE, offer, offer.encode(), List.of(), fileSize);
  }

  public Stream<Payload.EnhancedStatus> statuses() {
    return statusesIn(payloads);
  }

  public static Stream<Payload.EnhancedStatus> statusesIn(List<Bytes> parts) {
    return parts.stream()
        .flatMap(part -> DataPayload.decode(part).payloads().stream())
        .filter(Payload.EnhancedStatus.class::isInstance)
        .map(Payload.EnhancedStatus.class::cast);
  }

  /** What a recipient gets. One who is not asked for reports does not see that others were. */
  Contents contentsFor(Target to, boolean asked) {
    boolean isFile = cargo == Cargo.FILE;
    Indications marks = envelope.marks();
    McDataInfo info =
        (isFile ? RequestType.FILE : RequestType.SDS)
            .passedOn(envelope.sender().id(), to)
            .with(envelope.aliasing());
    List<Part> parts = new ArrayList<>();
    parts.add(
        asked ? new Part(MediaTypes.SIGNALLING, original) : signalling.withoutReports().toPart());
    payloads.forEach(payload -> parts.add(new Part(MediaTypes.PAYLOAD, payload)));
    if (marks.isUrgent() && envelope.position() != null) {
      parts.add(LocationReport.emergency(envelope.position()));
    }
    return new Contents(
        isFile ? Service.FD : Service.SDS,
        Indications.marking(info, marks.urgency(), marks.raisesAlert()),
        parts);
  }
}
