package org.mcdata.engine.client.sds;

import java.util.List;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;
import org.mcdata.engine.wire.xml.ResourceList;

/** The MESSAGE requests of standalone short data, and of reports (TS 24.282 9.2.2.2 and 12.2.1). */
public final class SdsRequests {
  private SdsRequests() {}

  public static SipRequest message(Session session, Sds sds) {
    return session.request("MESSAGE", Service.SDS).with(body(sds, session.clientId()));
  }

  public static Body body(Sds sds, String clientId) {
    return new Body(RequestType.SDS.addressing(marks(sds), sds.to(), clientId))
        .plus(reporters(sds))
        .plus(content(sds, SdsSignalling.of(sds)));
  }

  public static McDataInfo marks(Sds sds) {
    return Indications.marking(McDataInfo.EMPTY.with(sds.aliasing()), sds.urgency(), sds.alert());
  }

  /** The list of the only members who are to report, if there is one. */
  public static List<Part> reporters(Sds sds) {
    boolean listed =
        sds.to() instanceof Target.ToGroup
            && !sds.reporters().isEmpty()
            && sds.reports() != DispositionRequest.NONE;
    return listed
        ? List.of(new ResourceList(ResourceList.REPORTERS, List.copyOf(sds.reporters())).toPart())
        : List.of();
  }

  public static List<Part> content(Sds sds, SdsSignalling signalling) {
    return List.of(
        signalling.toPart(), new Part(MediaTypes.PAYLOAD, DataPayload.encode(sds.payloads())));
  }

  static SipRequest notification(Session session, ReceivedSds message, Part notification) {
    Sds sds = message.sds();
    McDataInfo info =
        McDataInfo.EMPTY.with(
            InfoField.CALLING_GROUP, sds.to() instanceof Target.ToGroup group ? group.id() : null);
    return session
        .request("MESSAGE", sds.file().isPresent() ? Service.FD : Service.SDS)
        .with(Body.of(info.toPart(), ResourceList.of(message.from()).toPart(), notification));
  }
}
