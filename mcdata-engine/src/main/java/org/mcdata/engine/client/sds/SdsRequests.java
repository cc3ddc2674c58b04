package org.mcdata.engine.client.sds;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.Disposition;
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
import org.mcdata.engine.wire.binary.SdsNotification;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.ResourceList;

/** The MESSAGE requests of standalone short data (TS 24.282 9.2.2.2 and 12.2.1). */
public final class SdsRequests {
  private SdsRequests() {}

  public static SipRequest message(Session session, Sds sds) {
    return session.request("MESSAGE", Service.SDS).with(body(sds, session.clientId()));
  }

  public static Body body(Sds sds, String clientId) {
    List<Part> parts = new ArrayList<>();
    McDataInfo marks = Indications.marking(McDataInfo.EMPTY, sds.urgency(), sds.alert());
    if (sds.to() instanceof Target.ToGroup group) {
      parts.add(
          marks
              .with(InfoField.REQUEST_TYPE, McDataInfo.GROUP_SDS)
              .with(InfoField.REQUEST_URI, group.id())
              .with(InfoField.CLIENT_ID, clientId)
              .toPart());
      if (!sds.reporters().isEmpty() && sds.reports() != DispositionRequest.NONE) {
        parts.add(new ResourceList(ResourceList.REPORTERS, List.copyOf(sds.reporters())).toPart());
      }
    } else {
      parts.add(marks.with(InfoField.REQUEST_TYPE, McDataInfo.ONE_TO_ONE_SDS).toPart());
      parts.add(ResourceList.of(sds.to().id()).toPart());
    }
    parts.add(SdsSignalling.of(sds).toPart());
    parts.add(new Part(MediaTypes.PAYLOAD, DataPayload.encode(sds.payloads())));
    return new Body(parts);
  }

  static SipRequest notification(
      Session session, ReceivedSds message, Disposition disposition, Instant at) {
    Sds sds = message.sds();
    McDataInfo info =
        McDataInfo.EMPTY.with(
            InfoField.CALLING_GROUP, sds.to() instanceof Target.ToGroup group ? group.id() : null);
    SdsNotification notification =
        new SdsNotification(
            disposition,
            at,
            sds.conversationId(),
            sds.messageId(),
            sds.application(),
            session.user());
    return session
        .request("MESSAGE", Service.SDS)
        .with(
            Body.of(
                info.toPart(), ResourceList.of(message.from()).toPart(), notification.toPart()));
  }
}
