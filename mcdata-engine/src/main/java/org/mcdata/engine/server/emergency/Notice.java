package org.mcdata.engine.server.emergency;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.delivery.Rank;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.McDataInfo;

/** A MESSAGE about an emergency (TS 24.282 16.2), and its place in the queue. */
record Notice(Contents contents, Rank rank) {
  static Notice alert(Alarm alarm, Site site) {
    Alarm.Origin origin = alarm.origin();
    McDataInfo info =
        about(origin, origin.user(), true)
            .with(
                InfoField.ORGANISATION,
                site.user(origin.user()).map(User::organisation).orElse(null));
    List<Part> location =
        Stream.ofNullable(alarm.signal().position()).map(LocationReport::emergency).toList();
    return new Notice(new Contents(Service.BASE, info, location), Rank.alert(topicOf(origin)));
  }

  /** Ranks with the emergency messages, so that it cannot overtake one that carries the alert. */
  static Notice cancellation(Alarm.Origin origin, McDataId by, Site site) {
    McDataInfo info =
        about(origin, by, false)
            .with(InfoField.ORIGINATED_BY, by.equals(origin.user()) ? null : origin.user());
    int priority =
        site.group(origin.target())
            .map(Group::priority)
            .or(() -> site.user(origin.user()).map(User::priority))
            .orElse(0);
    return new Notice(
        new Contents(Service.BASE, info, List.of()),
        Rank.of(Urgency.EMERGENCY, priority).about(topicOf(origin)));
  }

  /** Says that the server has it, and not that a person has seen it. */
  static Notice receipt(Alarm.Origin origin, Device sender, boolean active) {
    McDataInfo info =
        about(origin, sender.user().id(), active)
            .with(
                InfoField.AD_HOC_ALERT_RECEIVED,
                TemporaryGroup.isAdHoc(origin.target()) ? true : null)
            .with(InfoField.ALERT_RECEIVED, true)
            .with(InfoField.CLIENT_ID, sender.clientId());
    return new Notice(new Contents(Service.BASE, info, List.of()), Rank.alert(topicOf(origin)));
  }

  static Notice state(Group group, Urgency state, boolean inProgress, McDataId by) {
    McDataInfo info =
        McDataInfo.EMPTY
            .with(InfoField.CALLING_USER, by)
            .with(InfoField.CALLING_GROUP, group.id())
            .with(Indications.fieldFor(state), inProgress);
    return new Notice(
        new Contents(Service.BASE, info, List.of()),
        Rank.of(state, group.priority()).about(topicOf(group)));
  }

  /** A one-to-one emergency that began or ended with no message. */
  static Notice direct(McDataId from, boolean inProgress) {
    McDataInfo info =
        McDataInfo.EMPTY.with(InfoField.CALLING_USER, from).with(InfoField.EMERGENCY, inProgress);
    return new Notice(new Contents(Service.BASE, info, List.of()), Rank.of(Urgency.EMERGENCY, 0));
  }

  /** An ordinary text, so that any radio shows it, but at the head of the queue. */
  static Notice seenByControl(Alarm.Origin origin, User dispatcher, String wording, Instant now) {
    Payload text = new Payload.Text(wording.replace("{dispatcher}", dispatcher.displayName()));
    Sds sds = Sds.of(new Target.ToUser(origin.user()), now, List.of(text));
    McDataInfo info =
        McDataInfo.EMPTY
            .with(InfoField.REQUEST_TYPE, McDataInfo.ONE_TO_ONE_SDS)
            .with(InfoField.CALLING_USER, dispatcher.id());
    List<Part> parts =
        List.of(
            SdsSignalling.of(sds).toPart(),
            new Part(MediaTypes.PAYLOAD, DataPayload.encode(sds.payloads())));
    return new Notice(
        new Contents(Service.SDS, info, parts), Rank.alert("seen " + topicOf(origin)));
  }

  static String topicOf(Group group) {
    return "state " + group.id();
  }

  static String topicOf(Alarm.Origin origin) {
    return "alert " + origin.user() + ' ' + origin.target();
  }

  /** Whether it tells of an alert or a state whose end its recipients will need to hear of. */
  boolean isOngoing() {
    return !topic().isEmpty()
        && Indications.in(contents.info()).isUrgent()
        && contents.info().get(InfoField.ALERT_RECEIVED).isEmpty();
  }

  String topic() {
    return rank.topic();
  }

  private static McDataInfo about(Alarm.Origin origin, McDataId from, boolean active) {
    return McDataInfo.EMPTY
        .with(InfoField.ALERT, active)
        .with(InfoField.AD_HOC_ALERT, TemporaryGroup.isAdHoc(origin.target()) ? active : null)
        .with(InfoField.CALLING_USER, from)
        .with(InfoField.CALLING_GROUP, origin.toGroup() ? origin.target() : null);
  }
}
