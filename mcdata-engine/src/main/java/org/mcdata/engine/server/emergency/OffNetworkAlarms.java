package org.mcdata.engine.server.emergency;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.HeardAlarm;

/**
 * Takes an alarm that a member heard off-network. Several may bring the same one, and any may
 * repeat itself, so it only ever adds what is new.
 */
public final class OffNetworkAlarms {
  private static final String CANCELLED = "Unverified: heard off-network to be cancelled";

  private final Core core;
  private final EmergencyRules rules;
  private final Announcer announcer;
  private final Alarms alarms;

  OffNetworkAlarms(Core core, EmergencyRules rules, Announcer announcer, Alarms alarms) {
    this.core = core;
    this.rules = rules;
    this.announcer = announcer;
    this.alarms = alarms;
  }

  public void bring(ApiCall call) {
    call.require(Permission.OFF_NETWORK);
    User witness = call.user();
    HeardAlarm heard = call.http().body(HeardAlarm.class);
    User crew =
        core.site().user(heard.user()).orElseThrow(() -> HttpRefusal.of(Refusal.UNKNOWN_USER));
    Alarm alarm = raise(rules.originOf(crew, targetOf(heard, witness, crew)), heard, witness.id());
    if (witness.may(Permission.HANDLE_ALARMS)) {
      alarm = carryOver(alarm, heard, witness.id());
    }
    // The answer must not show a field user what the control room has noted.
    Alarm answer = Alarm.raised(alarm.id(), alarm.origin(), raising(heard, witness.id()));
    announcer.onceStored(() -> call.respond(answer));
  }

  private Target targetOf(HeardAlarm heard, User witness, User crew) {
    if (heard.target().equals(witness.id())) {
      return new Target.ToUser(witness.id());
    }
    Group group =
        core.site().group(heard.target()).orElseThrow(() -> HttpRefusal.of(Refusal.UNKNOWN_GROUP));
    HttpRefusal.unless(group.has(witness) && group.has(crew), Refusal.NOT_A_MEMBER);
    HttpRefusal.unless(group.offNetworkAddress() != null, Refusal.NOT_OFF_NETWORK);
    return new Target.ToGroup(group.id());
  }

  /** A cancellation that nobody can vouch for never ends an alarm that the server already has. */
  private Alarm raise(Alarm.Origin origin, HeardAlarm heard, McDataId witness) {
    Optional<Alarm> known =
        alarms.open().stream()
            .filter(
                open ->
                    open.origin().user().equals(origin.user())
                        && open.origin().target().equals(origin.target()))
            .filter(
                open ->
                    !heard.active()
                        || (open.signal().active()
                            && open.signal().cause().compareTo(heard.cause()) >= 0))
            .findFirst();
    if (known.isPresent()) {
      return addTo(known.get(), heard, witness);
    }
    Alarm raised = alarms.raise(origin, raising(heard, witness));
    return heard.active()
        ? raised
        : alarms.change(
            raised, AlarmEvent.of(core.now(), AlarmEvent.Kind.ENDED, witness, "").asUnverified());
  }

  /** A press that was heard after the server's last is news, with its position. */
  private Alarm addTo(Alarm known, HeardAlarm heard, McDataId witness) {
    Instant lastRaised =
        known.timeline().stream()
            .filter(AlarmEvent::raises)
            .map(AlarmEvent::at)
            .reduce(Instant.MIN, (earlier, later) -> later);
    if (!heard.active()) {
      boolean news =
          known.signal().active()
              && known.timeline().stream()
                  .noneMatch(
                      step -> step.text().equals(CANCELLED) && !step.at().isBefore(lastRaised));
      return news
          ? alarms.change(
              known,
              AlarmEvent.of(core.now(), AlarmEvent.Kind.NOTED, witness, CANCELLED).asUnverified())
          : known;
    }
    return heard.cause() == Alarm.Cause.ALERT && heard.heardAt().isAfter(lastRaised)
        ? alarms.change(known, step(AlarmEvent.Kind.PRESSED_AGAIN, heard, witness))
        : known;
  }

  private Alarm carryOver(Alarm given, HeardAlarm heard, McDataId dispatcher) {
    Alarm alarm = given;
    if (heard.acknowledged() && alarm.isUnacknowledged() && alarm.isUnverified()) {
      alarm = alarms.change(alarm, AlarmAction.acknowledge().asEvent(dispatcher, core.now()));
    }
    for (String note : heard.notes()) {
      if (alarm.timeline().size() < AlarmApi.MAX_STEPS
          && alarm.timeline().stream().noneMatch(step -> step.text().equals(note))) {
        alarm = alarms.change(alarm, AlarmAction.note(note).asEvent(dispatcher, core.now()));
      }
    }
    return alarm;
  }

  private AlarmEvent raising(HeardAlarm heard, McDataId witness) {
    AlarmEvent.Kind kind =
        switch (heard.cause()) {
          case ALERT -> AlarmEvent.Kind.ALERT;
          case EMERGENCY_MESSAGE -> AlarmEvent.Kind.EMERGENCY_MESSAGE;
          case IMMINENT_PERIL_MESSAGE -> AlarmEvent.Kind.IMMINENT_PERIL_MESSAGE;
        };
    return step(kind, heard, witness);
  }

  private AlarmEvent step(AlarmEvent.Kind kind, HeardAlarm heard, McDataId witness) {
    long minutes = Math.max(0, Duration.between(heard.heardAt(), core.now()).toMinutes());
    return AlarmEvent.of(
            core.now(), kind, witness, "Unverified: heard off-network " + minutes + " min earlier")
        .withPosition(heard.position())
        .asUnverified();
  }
}
