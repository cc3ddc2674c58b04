package org.mcdata.engine.client.emergency;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.ResourceList;

/** The MESSAGE requests that have indications and no data (TS 24.282 16.2.1). */
final class AlertRequests {
  private AlertRequests() {}

  static McDataInfo cancellation(@Nullable McDataId ofAnother) {
    return McDataInfo.EMPTY.with(InfoField.ALERT, false).with(InfoField.ORIGINATED_BY, ofAnother);
  }

  static McDataInfo state(Urgency urgency) {
    return urgency == Urgency.NORMAL
        ? McDataInfo.EMPTY.with(InfoField.EMERGENCY, false).with(InfoField.IMMINENT_PERIL, false)
        : Indications.marking(McDataInfo.EMPTY, urgency, false);
  }

  static SipRequest message(
      Session session, McDataInfo indications, @Nullable Target to, @Nullable Position position) {
    List<Part> parts = new ArrayList<>();
    parts.add(
        indications
            .with(InfoField.REQUEST_URI, to instanceof Target.ToGroup group ? group.id() : null)
            .with(InfoField.CLIENT_ID, session.clientId())
            .toPart());
    if (to instanceof Target.ToUser user) {
      parts.add(ResourceList.of(user.id()).toPart());
    }
    if (position != null) {
      parts.add(LocationReport.emergency(position));
    }
    return session.request("MESSAGE", Service.BASE).with(new Body(parts));
  }
}
