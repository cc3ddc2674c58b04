package org.mcdata.engine.server.adhoc;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.FormationChange;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.UnitCriteria;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.emergency.AlertService;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.sds.Addressing;
import org.mcdata.engine.server.sds.Envelope;
import org.mcdata.engine.server.sds.Submission;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.xml.AdHocLists;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;
import org.slf4j.LoggerFactory;

/** What radios ask of temporary groups over SIP. */
public final class AdHocRequests implements Addressing {
  private final Core core;
  private final Gatherings gatherings;
  private final Organiser organiser;
  private final AlertService alerts;

  AdHocRequests(Core core, Gatherings gatherings, Organiser organiser, AlertService alerts) {
    this.core = core;
    this.gatherings = gatherings;
    this.organiser = organiser;
    this.alerts = alerts;
  }

  public static boolean isDetermination(Request request) {
    return request.is("MESSAGE")
        && request
            .info()
            .get(InfoField.REQUEST_TYPE)
            .filter(RequestType.AD_HOC_DETERMINATION::equals)
            .isPresent();
  }

  public static boolean isAlert(Request request) {
    McDataInfo info = request.info();
    return AlertService.claims(request)
        && info.get(InfoField.REQUEST_URI)
            .filter(named -> !named.equals(request.user().id()))
            .isEmpty()
        && (info.get(InfoField.AD_HOC_ALERT).isPresent()
            || info.get(InfoField.CRITERIA).isPresent()
            || RequestType.isAdHoc(info));
  }

  @Override
  public Envelope resolve(Envelope asked, McDataInfo info, Body body) {
    if (RequestType.isAdHoc(info) && asked.target().filter(TemporaryGroup::isAdHoc).isEmpty()) {
      Refused.unless(asked.sender().may(Permission.TRANSMIT), Refusal.MAY_NOT_TRANSMIT);
      Organiser.Purpose purpose =
          asked.marks().isUrgent()
              ? Organiser.Purpose.EMERGENCY
              : RequestType.in(info).equals(Optional.of(RequestType.SESSION))
                  ? Organiser.Purpose.SESSION
                  : Organiser.Purpose.ORDINARY;
      Gathering formed = organiser.form(asked.sender(), formationIn(info, body), purpose);
      return towards(formed, asked, info);
    }
    return asked
        .target()
        .filter(any -> asked.toGroup())
        .flatMap(
            id ->
                gatherings
                    .find(id)
                    .map(gathering -> towards(gathering, asked, info))
                    .or(() -> redirected(asked, id, body)))
        .orElse(asked);
  }

  /** Forms a group, or with the ID of one changes it. The answer has the ID and the members. */
  public void determine(Request request) {
    Formation formation = formationIn(request.info(), request.body());
    Gathering gathering =
        request
            .info()
            .get(InfoField.REQUEST_URI)
            .filter(TemporaryGroup::isAdHoc)
            .map(
                id ->
                    organiser.change(
                        request.user(),
                        id,
                        new FormationChange(
                            formation.users(), formation.excluded(), formation.criteria())))
            .orElseGet(() -> organiser.form(request.user(), formation, Organiser.Purpose.ORDINARY));
    List<McDataId> members =
        gathering.mayBeManagedBy(request.user())
            ? gathering.members().stream().sorted().toList()
            : List.of();
    Body answer =
        Body.of(
            McDataInfo.EMPTY.with(InfoField.CALLING_GROUP, gathering.id()).toPart(),
            AdHocLists.toPart(
                new TemporaryGroup.Notice(gathering.id(), members, List.of(), List.of())));
    gatherings.onceStored(() -> request.respond(SipResponse.OK.with(answer)));
  }

  /**
   * Whatever is wrong with the group that it asks for, the alert is raised: then as one that names
   * nobody.
   */
  public void alert(Request request) {
    Optional<McDataId> group = Optional.empty();
    if (Indications.in(request.info()).raisesAlert()
        && request.user().may(Permission.AD_HOC_ALERT)
        && request.user().may(Permission.RAISE_ALERT)) {
      try {
        group =
            Optional.of(
                    organiser
                        .form(
                            request.user(),
                            formationIn(request.info(), request.body()),
                            Organiser.Purpose.EMERGENCY)
                        .id())
                .filter(id -> core.site().group(id).filter(Group::emergencyAlerts).isPresent());
      } catch (Refused | MalformedException e) {
        LoggerFactory.getLogger(AdHocRequests.class)
            .info(
                "An ad hoc alert of {} goes as an ordinary one: {}",
                request.user().name(),
                e.getMessage());
      }
    }
    alerts.handle(request, group);
  }

  /**
   * Radios need know nothing of a join: what they send to one of its groups goes to all. A status
   * has its meaning in its own group, and so has an emergency, which the others hear under that
   * group's name.
   */
  private Optional<Envelope> redirected(Envelope asked, McDataId id, Body body) {
    return core.site()
        .joinedInto(id)
        .filter(
            joined ->
                !asked.marks().isUrgent()
                    && Submission.statusesIn(body.all(MediaTypes.PAYLOAD)).findAny().isEmpty())
        .filter(
            joined ->
                core.site()
                    .group(id)
                    .filter(
                        group -> group.has(asked.sender()) && group.letsTransmit(asked.sender()))
                    .isPresent())
        .map(joined -> asked.towards(joined.id(), Set.of()));
  }

  /** A message that is only too large for SIP waits for nobody. */
  private static Envelope towards(Gathering gathering, Envelope asked, McDataInfo info) {
    return asked.towards(
        gathering.id(),
        RequestType.in(info).equals(Optional.of(RequestType.SDS))
            ? Set.of()
            : gathering.formation().required());
  }

  private static Formation formationIn(McDataInfo info, Body body) {
    try {
      return Formation.ofUsers(Set.copyOf(AdHocLists.participantsIn(body)))
          .withCriteria(info.get(InfoField.CRITERIA).map(UnitCriteria::parse).orElse(null))
          .requiring(Set.copyOf(AdHocLists.named(body, AdHocLists.REQUIRED)))
          .removing(Set.copyOf(AdHocLists.named(body, AdHocLists.REMOVE)));
    } catch (IllegalArgumentException e) {
      throw Recruiter.unusable(String.valueOf(e.getMessage()));
    }
  }
}
