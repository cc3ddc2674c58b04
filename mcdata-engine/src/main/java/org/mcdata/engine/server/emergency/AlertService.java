package org.mcdata.engine.server.emergency;

import java.util.List;
import java.util.Optional;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.ResourceList;

/**
 * The MESSAGE that has indications and no data (TS 24.282 16.2). It raises or cancels an alert,
 * starts or ends a group's state, or does one of each.
 */
public final class AlertService {
  private static final String BY_RADIO = "asked over SIP";

  private final Core core;
  private final Affiliations affiliations;
  private final EmergencyRules rules;
  private final Announcer announcer;
  private final Alarms alarms;
  private final GroupStates states;

  AlertService(
      Core core,
      Affiliations affiliations,
      EmergencyRules rules,
      Announcer announcer,
      Alarms alarms,
      GroupStates states) {
    this.core = core;
    this.affiliations = affiliations;
    this.rules = rules;
    this.announcer = announcer;
    this.alarms = alarms;
    this.states = states;
  }

  public static boolean claims(Request request) {
    return request.is("MESSAGE")
        && request.body().all(MediaTypes.SIGNALLING).isEmpty()
        && request.body().all(MediaTypes.PAYLOAD).isEmpty()
        && Indications.in(request.info()).anyPresent();
  }

  public void handle(Request request) {
    handle(request, namedIn(request));
  }

  /** For a request whose target another feature has worked out. */
  public void handle(Request request, Optional<McDataId> named) {
    Indications asked = Indications.in(request.info());
    User user = request.user();
    McDataId alerting =
        asked.raisesAlert()
            ? user.id()
            : request.info().get(InfoField.ORIGINATED_BY).orElse(user.id());
    Optional<McDataId> target = named.or(() -> usualTarget(user, alerting, asked));
    try {
      Target to = resolve(target.orElseThrow(() -> new Refused(Refusal.NO_CALLED_PARTY)));
      if (asked.isUrgent()) {
        Indications granted = rules.grantable(user, target, asked);
        SipResponse answer =
            raise(request, to, granted) && granted.equals(asked)
                ? SipResponse.OK
                : SipResponse.of(200, SipResponse.GRANTED_IN_PART);
        announcer.onceStored(() -> request.respond(answer));
      } else {
        cancel(request.device(), to, asked, alerting, named.isPresent());
        announcer.onceStored(() -> request.respond(SipResponse.OK));
      }
    } catch (Refused refusal) {
      request.respond(rules.withTrueState(refusal.response(), user, alerting, target));
    }
  }

  private static Optional<McDataId> namedIn(Request request) {
    return request
        .info()
        .get(InfoField.REQUEST_URI)
        .filter(named -> !named.equals(request.user().id()))
        .or(() -> ResourceList.singleIn(request.body()));
  }

  private List<Alarm> alertsOf(McDataId user) {
    return alarms.open().stream()
        .filter(alarm -> alarm.isOutstandingAlert() && alarm.origin().user().equals(user))
        .toList();
  }

  /**
   * An alert that names nobody goes to the profile's default (annex A.3), or else to a group of the
   * user's.
   */
  private Optional<McDataId> usualTarget(User user, McDataId alerting, Indications asked) {
    Site site = core.site();
    return site.emergencyTargetOf(user)
        .filter(target -> asked.isUrgent())
        .or(() -> alertsOf(alerting).stream().map(alarm -> alarm.origin().target()).findFirst())
        .or(() -> rules.usualTargetOf(user));
  }

  private Target resolve(McDataId id) {
    if (core.site().user(id).isPresent()) {
      return new Target.ToUser(id);
    }
    Refused.unless(core.site().group(id).isPresent(), Refusal.UNKNOWN_GROUP);
    return new Target.ToGroup(id);
  }

  /**
   * Lacking the right to start a state never costs the alert that came with it. False if that was
   * so.
   */
  private boolean raise(Request request, Target to, Indications asked) {
    User user = request.user();
    Optional<Group> group = core.site().group(to.id());
    Refused.unless(!asked.isContradictory(), Refusal.CONTRADICTORY_PRIORITY);
    Refused.unless(
        group.filter(Group::preconfiguredOnly).isEmpty(), Refusal.ALERT_ON_PRECONFIGURED_GROUP);
    Refused.unless(group.map(known -> known.has(user)).orElse(true), Refusal.NOT_A_MEMBER);
    if (asked.raisesAlert()) {
      rules.checkAlert(user, to);
    } else {
      rules.check(user, to, asked);
    }
    Position position = LocationReport.in(request.body()).orElse(null);
    group.ifPresent(known -> affiliations.forEmergency(request.device(), known.id()));
    if (asked.raisesAlert()) {
      rules.raiseAlert(request.device(), to, position);
    } else {
      rules.callAttention(user, to, asked.urgency(), position);
    }
    boolean allowed =
        EmergencyRules.objectionTo(user, group.isPresent(), asked.urgency()).isEmpty();
    if (group.isPresent()) {
      states.start(group.get(), allowed ? asked.urgency() : Urgency.NORMAL, user, BY_RADIO);
      rules.startAutomatically(group.get(), asked, user);
    } else if (!asked.raisesAlert()) {
      announcer.post(Notice.direct(user.id(), true), List.of(to.id()));
    }
    return allowed;
  }

  /**
   * Both or neither. Cancelling what is not there succeeds, so that a repeat does.
   *
   * @param named whether the request said where; if not, all of the user's own alerts end
   */
  public void cancel(
      Device device, Target to, Indications asked, McDataId alerting, boolean named) {
    User user = device.user();
    Optional<Group> group = core.site().group(to.id());
    Optional<Alarm> alarm = alarms.active(alerting, to.id());
    boolean own = alerting.equals(user.id());
    boolean endsState = asked.ends(states.urgencyOf(to.id()));
    boolean concerned =
        group.map(known -> known.has(user)).orElse(true)
            || alarm.filter(open -> own || open.handling().escalated()).isPresent();
    Refused.unless(concerned, Refusal.NOT_A_MEMBER);
    Refused.unless(
        !asked.cancelsAlert()
            || user.may(Permission.CANCEL_ANY_ALERT)
            || (own && user.may(Permission.CANCEL_OWN_ALERT)),
        Refusal.MAY_NOT_CANCEL_ALERT);
    if (endsState) {
      Refused.ifAny(states.objectionToEnding(group.orElseThrow(), user));
    }
    List<Alarm> standing = alertsOf(alerting);

    // A radio that is told "cancelled" would otherwise think that its alert elsewhere is.
    Refused.unless(
        !asked.cancelsAlert() || !named || standing.isEmpty() || alarms.isOpen(alerting, to.id()),
        Refusal.MAY_NOT_CANCEL_ALERT);
    AlarmEvent ended =
        AlarmEvent.of(core.now(), AlarmEvent.Kind.ENDED, user.id(), own ? "" : BY_RADIO);
    if (group.isEmpty() && own && asked.ends(Urgency.EMERGENCY)) {
      alarm
          .filter(open -> !asked.cancelsAlert() && !open.isOutstandingAlert())
          .ifPresent(open -> alarms.change(open, ended));
      announcer.post(Notice.direct(user.id(), false), List.of(to.id()));
    }
    if (asked.cancelsAlert()) {
      (own && !named && !standing.isEmpty() ? standing : alarm.stream().toList())
          .forEach(open -> alarms.change(open, ended));
      announcer.post(
          Notice.receipt(rules.originOf(user, to), device, false),
          own ? List.of(user.id()) : List.of());
    }
    if (endsState) {
      states.end(group.orElseThrow(), user, BY_RADIO);
    }
  }
}
