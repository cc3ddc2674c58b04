package org.mcdata.engine.server.sds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.ResourceList;

/**
 * A short data message as its sender handed it in.
 *
 * @param original the signalling part's octets, to be passed on unless something must change
 * @param size of all its payloads' data
 * @param position from a location body or payload, if there is one that can be read
 */
record Submission(
    User sender,
    Optional<McDataId> target,
    SdsSignalling signalling,
    Bytes original,
    List<Bytes> payloads,
    int size,
    Indications marks,
    @Nullable Position position) {
  /**
   * Its optional elements do not count towards the payload limits, so they need one of their own.
   */
  private static final int MAX_SIGNALLING_BYTES = 4_096;

  static Submission read(Request request, EmergencyRules emergency) {
    List<Bytes> payloads = request.body().all(MediaTypes.PAYLOAD);
    Bytes original = request.part(MediaTypes.SIGNALLING);
    if (!(Signalling.decode(original) instanceof SdsSignalling signalling)) {
      throw new MalformedException("the signalling part is not an SDS SIGNALLING PAYLOAD");
    }
    List<DataPayload> decoded = payloads.stream().map(DataPayload::decode).toList();
    if (decoded.stream().mapToInt(part -> part.payloads().size()).sum() > Sds.MAX_PAYLOADS) {
      throw new MalformedException("the message has more than " + Sds.MAX_PAYLOADS + " payloads");
    }
    if (original.size() > MAX_SIGNALLING_BYTES) {
      throw new Refused(Refusal.TOO_LARGE);
    }
    Refused.unless(!payloads.isEmpty(), Refusal.BODY_MISSING);
    McDataId proven = request.user().id();
    if (signalling.sender() != null && !proven.equals(signalling.sender())) {
      signalling = signalling.from(proven);
      original = signalling.encode();
    }
    Optional<Position> position =
        LocationReport.in(request.body())
            .or(
                () ->
                    decoded.stream()
                        .flatMap(part -> Payload.positionIn(part.payloads()).stream())
                        .findFirst());
    boolean toGroup =
        request.info().get(InfoField.REQUEST_TYPE).filter(McDataInfo.GROUP_SDS::equals).isPresent();
    Optional<McDataId> target =
        toGroup ? request.info().get(InfoField.REQUEST_URI) : ResourceList.singleIn(request.body());
    return new Submission(
        request.user(),
        target,
        signalling,
        original,
        payloads,
        decoded.stream().mapToInt(DataPayload::size).sum(),
        emergency.grantable(request.user(), target, Indications.in(request.info())),
        position.orElse(null));
  }

  /** What a recipient gets. One who is not asked for reports does not see that others were. */
  Contents contentsFor(Target to, boolean asked) {
    boolean toGroup = to instanceof Target.ToGroup;
    McDataInfo info =
        McDataInfo.EMPTY
            .with(
                InfoField.REQUEST_TYPE, toGroup ? McDataInfo.GROUP_SDS : McDataInfo.ONE_TO_ONE_SDS)
            .with(InfoField.CALLING_USER, sender.id())
            .with(InfoField.CALLING_GROUP, toGroup ? to.id() : null);
    List<Part> parts = new ArrayList<>();
    parts.add(
        asked ? new Part(MediaTypes.SIGNALLING, original) : signalling.withoutReports().toPart());
    payloads.forEach(payload -> parts.add(new Part(MediaTypes.PAYLOAD, payload)));
    if (marks.isUrgent() && position != null) {
      parts.add(LocationReport.emergency(position));
    }
    return new Contents(
        Service.SDS, Indications.marking(info, marks.urgency(), marks.raisesAlert()), parts);
  }
}
