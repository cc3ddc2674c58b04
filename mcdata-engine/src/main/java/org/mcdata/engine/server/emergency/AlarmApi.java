package org.mcdata.engine.server.emergency;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.api.Declaration;
import org.mcdata.engine.wire.api.StateChange;

/**
 * What a dispatcher does about emergencies, over {@code /api/v1}. Each answer follows its commit.
 */
public final class AlarmApi {
  static final int MAX_STEPS = 1_000;

  private final Core core;
  private final EmergencyRules rules;
  private final Watchers watchers;
  private final Announcer announcer;
  private final Alarms alarms;
  private final GroupStates states;
  private final Supervisor supervisor;

  AlarmApi(
      Core core,
      EmergencyRules rules,
      Watchers watchers,
      Announcer announcer,
      Alarms alarms,
      GroupStates states,
      Supervisor supervisor) {
    this.core = core;
    this.rules = rules;
    this.watchers = watchers;
    this.announcer = announcer;
    this.alarms = alarms;
    this.states = states;
    this.supervisor = supervisor;
  }

  public void list(ApiCall call) {
    call.require(Permission.HANDLE_ALARMS);
    call.respond(alarms.board().allFor(call.user()));
  }

  /** Calls are decided one at a time, so of two who acknowledge at once the second is refused. */
  public void act(ApiCall call) {
    call.require(Permission.HANDLE_ALARMS);
    User user = call.user();
    AlarmAction action = call.http().body(AlarmAction.class);
    Alarm alarm =
        alarms
            .find(call.uuid(0))
            .filter(known -> watchers.sees(user, known))
            .orElseThrow(() -> HttpRefusal.of(Refusal.UNKNOWN_ALARM));
    Optional<Refusal> objection =
        alarm.objectionTo(action.kind(), user.id()).or(() -> objectionTo(action, alarm, user));
    if (objection.isPresent()) {
      // What stands in the way may itself be waiting for the disk.
      announcer.onceStored(() -> HttpRefusal.of(objection.get()).answer(call.http()));
      return;
    }
    Alarm after =
        changesNothing(action, alarm, user)
            ? alarm
            : alarms.change(alarm, action.asEvent(user.id(), core.now()));
    announcer.onceStored(() -> call.respond(after));
  }

  public void declare(ApiCall call) {
    call.require(Permission.HANDLE_ALARMS);
    Declaration declaration = call.http().body(Declaration.class);
    Group group = ownGroup(call, declaration.group());
    User crew =
        core.site()
            .user(declaration.user())
            .filter(group::has)
            .orElseThrow(() -> HttpRefusal.of(Refusal.UNKNOWN_USER));
    AlarmEvent event =
        AlarmEvent.of(core.now(), AlarmEvent.Kind.DECLARED, call.user().id(), declaration.reason())
            .withPosition(declaration.position());
    Alarm alarm = alarms.raise(rules.originOf(crew, new Target.ToGroup(group.id())), event);
    announcer.onceStored(() -> call.respond(alarm));
  }

  public void listStates(ApiCall call) {
    call.respond(states.allFor(call.user()));
  }

  public void changeState(ApiCall call) {
    User user = call.user();
    StateChange change = call.http().body(StateChange.class);
    Group group = ownGroup(call, Identities.parse(call.arguments().get(0)));
    if (change.urgency() == Urgency.NORMAL) {
      HttpRefusal.ifAny(states.objectionToEnding(group, user));
      states.end(group, user, change.reason());
    } else {
      HttpRefusal.ifAny(EmergencyRules.objectionTo(user, true, change.urgency()));
      HttpRefusal.unless(
          change.urgency().compareTo(states.urgencyOf(group.id())) >= 0,
          Refusal.EMERGENCY_IN_PROGRESS);
      states.start(group, change.urgency(), user, change.reason());
      rules.callAttention(user, new Target.ToGroup(group.id()), change.urgency(), null);
    }
    announcer.onceStored(() -> listStates(call));
  }

  private Optional<Refusal> objectionTo(AlarmAction action, Alarm alarm, User user) {
    boolean ends = action.kind() == AlarmAction.Kind.END || action.kind() == AlarmAction.Kind.CLOSE;
    if (ends && alarm.isOutstandingAlert() && !user.may(Permission.CANCEL_ANY_ALERT)) {
      return Optional.of(Refusal.MAY_NOT_CANCEL_ALERT);
    }
    if (action.kind() == AlarmAction.Kind.HAND_OVER
        && !canTakeOver(requireNonNull(action.to()), user)) {
      return Optional.of(Refusal.NOT_AT_A_CONSOLE);
    }
    boolean optional = !ends && action.kind() != AlarmAction.Kind.ACKNOWLEDGE;
    return optional && alarm.timeline().size() >= MAX_STEPS
        ? Optional.of(Refusal.TOO_LARGE)
        : Optional.empty();
  }

  private boolean canTakeOver(McDataId other, User owner) {
    return !other.equals(owner.id())
        && supervisor.isAtConsole(other)
        && watchers.handlers().stream().anyMatch(user -> user.id().equals(other));
  }

  /** The owner acknowledging again takes the alarm out of parking or withdraws an offer. */
  private static boolean changesNothing(AlarmAction action, Alarm alarm, User user) {
    Alarm.Handling handling = alarm.handling();
    return switch (action.kind()) {
      case ACKNOWLEDGE ->
          user.id().equals(handling.owner())
              && handling.parkedUntil() == null
              && handling.offeredTo() == null;
      case END -> !alarm.signal().active();
      case NOTE, HAND_OVER, PARK, CLOSE -> false;
    };
  }

  private Group ownGroup(ApiCall call, McDataId id) {
    Group group = core.site().group(id).orElseThrow(() -> HttpRefusal.of(Refusal.UNKNOWN_GROUP));
    HttpRefusal.unless(group.has(call.user()), Refusal.NOT_A_MEMBER);
    HttpRefusal.unless(!group.preconfiguredOnly(), Refusal.PRECONFIGURED_GROUP);
    return group;
  }
}
