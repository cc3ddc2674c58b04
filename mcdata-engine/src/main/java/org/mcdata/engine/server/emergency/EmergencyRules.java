package org.mcdata.engine.server.emergency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/** What a radio may ask for in an emergency, and what follows, whichever request carries it. */
public final class EmergencyRules {
  private final Core core;
  private final Affiliations affiliations;
  private final Watchers watchers;
  private final Announcer announcer;
  private final Alarms alarms;
  private final GroupStates states;
  private final List<BiConsumer<McDataId, Set<McDataId>>> alertListeners = new ArrayList<>();

  EmergencyRules(
      Core core,
      Affiliations affiliations,
      Watchers watchers,
      Announcer announcer,
      Alarms alarms,
      GroupStates states) {
    this.core = core;
    this.affiliations = affiliations;
    this.watchers = watchers;
    this.announcer = announcer;
    this.alarms = alarms;
    this.states = states;
  }

  /** A group's state has begun, been upgraded or, with {@code NORMAL}, ended. */
  public record StateChange(McDataId group, Urgency urgency, McDataId by) {}

  /** While a group's state lasts, all its traffic ranks at least so. */
  public Urgency rankOf(Target target, Urgency marked) {
    return Collections.max(List.of(marked, states.urgencyOf(target.id())));
  }

  public void onStateChange(Consumer<StateChange> listener) {
    states.listen(listener);
  }

  /**
   * No state ends while the function gives anyone but whoever asks (TS 23.282 7.4.2.10, note 3).
   */
  public void guardStates(Function<McDataId, List<McDataId>> transmittingInEmergency) {
    states.guard(transmittingInEmergency);
  }

  public boolean isInEmergency(McDataId user, McDataId group) {
    return alarms
        .active(user, group)
        .filter(alarm -> alarm.urgency() == Urgency.EMERGENCY)
        .isPresent();
  }

  public boolean hasAlertIn(McDataId group) {
    return alarms.open().stream()
        .anyMatch(alarm -> alarm.isOutstandingAlert() && alarm.origin().target().equals(group));
  }

  /** The listener is given the user in danger, and those who are being told. */
  public void onAlert(BiConsumer<McDataId, Set<McDataId>> listener) {
    alertListeners.add(listener);
  }

  /**
   * The profile's default (annex A.3), or else a group of the user's, an affiliated one if there is
   * any.
   */
  public Optional<McDataId> usualTargetOf(User user) {
    return core.site()
        .emergencyTargetOf(user)
        .or(
            () ->
                core.site().groupsOf(user).stream()
                    .filter(group -> group.emergencyAlerts() && !group.preconfiguredOnly())
                    .map(Group::id)
                    .max(Comparator.comparing(affiliations.groupsOf(user.id())::contains)));
  }

  /** Who gets a group's urgent message. */
  public Set<McDataId> audienceOf(Group group) {
    return watchers.of(group);
  }

  /** Lacking the right to an alert does not cost the emergency that came with it. */
  public Indications grantable(User user, Optional<McDataId> target, Indications asked) {
    boolean keepsAlert =
        asked.urgency() != Urgency.EMERGENCY
            || !asked.raisesAlert()
            || target.map(id -> mayAlert(user, id)).orElse(true);
    return keepsAlert ? asked : asked.withoutAlert();
  }

  /** Raises the alert that rode on a refused request, if it would have been accepted by itself. */
  public void salvageAlert(
      Device sender, McDataId target, Indications asked, @Nullable Position position) {
    Optional<Group> group = core.site().group(target);
    boolean reachable =
        group
            .map(known -> known.has(sender.user()) && !known.preconfiguredOnly())
            .orElse(core.site().user(target).isPresent());
    if (asked.raisesAlert()
        && !asked.isContradictory()
        && reachable
        && mayAlert(sender.user(), target)) {
      group.ifPresent(known -> affiliations.forEmergency(sender, target));
      raiseAlert(
          sender,
          group.isPresent() ? new Target.ToGroup(target) : new Target.ToUser(target),
          position);
    }
  }

  public void check(User user, Target to, Indications asked) {
    boolean toGroup = to instanceof Target.ToGroup;
    Refused.unless(
        !asked.isContradictory() && (toGroup || asked.urgency() != Urgency.IMMINENT_PERIL),
        Refusal.CONTRADICTORY_PRIORITY);
    Refused.ifAny(objectionTo(user, toGroup, asked.urgency()));
    if (asked.raisesAlert()) {
      checkAlert(user, to);
    }
  }

  /** Makes the changes that a marked message brings. They are stored before the message is. */
  public void onMessage(Device sender, Target to, Indications asked, @Nullable Position position) {
    core.site()
        .group(to.id())
        .ifPresent(
            group -> {
              affiliations.forEmergency(sender, group.id());
              states.startByMessage(group, asked.urgency(), sender.user());
              startAutomatically(group, asked, sender.user());
            });
    if (asked.raisesAlert()) {
      raiseAlert(sender, to, position);
    } else {
      callAttention(sender.user(), to, asked.urgency(), position);
    }
  }

  /**
   * The same for a session or a transfer. Members are told by a notice, since not all will take
   * part.
   */
  public void onCall(Device sender, Target to, Indications asked, @Nullable Position position) {
    core.site()
        .group(to.id())
        .ifPresent(
            group ->
                states.start(group, asked.urgency(), sender.user(), "marked a communication so"));
    onMessage(sender, to, asked, position);
  }

  /** A refusal tells the radio how things really stand, since it may have assumed otherwise. */
  public SipResponse withTrueState(
      SipResponse refusal, User asking, McDataId alerting, Optional<McDataId> target) {
    boolean mayKnow =
        alerting.equals(asking.id())
            || target.flatMap(core.site()::group).filter(group -> group.has(asking)).isPresent();
    Urgency state =
        target
            .flatMap(core.site()::group)
            .filter(group -> group.has(asking))
            .map(group -> states.urgencyOf(group.id()))
            .orElse(Urgency.NORMAL);
    McDataInfo info =
        McDataInfo.EMPTY
            .with(
                InfoField.ALERT,
                mayKnow
                    && target
                        .flatMap(id -> alarms.active(alerting, id))
                        .filter(Alarm::isOutstandingAlert)
                        .isPresent())
            .with(InfoField.EMERGENCY, state == Urgency.EMERGENCY)
            .with(InfoField.IMMINENT_PERIL, state == Urgency.IMMINENT_PERIL);
    return refusal.with(Body.of(info.toPart()));
  }

  public static Optional<Refusal> objectionTo(User user, boolean toGroup, Urgency urgency) {
    return switch (urgency) {
      case NORMAL -> Optional.empty();
      case IMMINENT_PERIL ->
          user.may(Permission.IMMINENT_PERIL)
              ? Optional.empty()
              : Optional.of(Refusal.MAY_NOT_START_PERIL);
      case EMERGENCY ->
          user.may(toGroup ? Permission.GROUP_EMERGENCY : Permission.ONE_TO_ONE_EMERGENCY)
              ? Optional.empty()
              : Optional.of(Refusal.MAY_NOT_START_EMERGENCY);
    };
  }

  void checkAlert(User user, Target to) {
    Refused.unless(mayAlert(user, to.id()), Refusal.MAY_NOT_ALERT);
  }

  /** The automatic emergency communication of annex A.3. */
  void startAutomatically(Group group, Indications asked, User user) {
    if (asked.raisesAlert() && user.automaticEmergency() && user.may(Permission.GROUP_EMERGENCY)) {
      states.start(group, Urgency.EMERGENCY, user, "raised an alert");
    }
  }

  private boolean mayAlert(User user, McDataId target) {
    return user.may(Permission.RAISE_ALERT)
        && core.site().group(target).map(Group::emergencyAlerts).orElse(true);
  }

  void raiseAlert(Device sender, Target to, @Nullable Position position) {
    User user = sender.user();
    Alarm.Origin origin = originOf(user, to);
    boolean again = alarms.active(user.id(), to.id()).filter(Alarm::isOutstandingAlert).isPresent();
    Alarm alarm =
        alarms.raise(
            origin,
            AlarmEvent.of(
                    core.now(),
                    again ? AlarmEvent.Kind.PRESSED_AGAIN : AlarmEvent.Kind.ALERT,
                    user.id(),
                    "")
                .withPosition(position));
    announcer.post(Notice.receipt(origin, sender, true), List.of(user.id()));
    alertListeners.forEach(
        listener -> listener.accept(user.id(), again ? Set.of() : watchers.of(alarm)));
  }

  /**
   * A crew's urgent message needs an owner as an alert does. A dispatcher's own does not, and more
   * of the same from a crew adds nothing to its alarm but a newer position.
   */
  void callAttention(User user, Target to, Urgency urgency, @Nullable Position position) {
    boolean known =
        alarms
            .active(user.id(), to.id())
            .filter(
                alarm ->
                    alarm.urgency().compareTo(urgency) >= 0
                        && alarm.handling().parkedUntil() == null)
            .isPresent();
    if (urgency != Urgency.NORMAL
        && !user.may(Permission.HANDLE_ALARMS)
        && (!known || position != null)) {
      AlarmEvent.Kind kind =
          urgency == Urgency.EMERGENCY
              ? AlarmEvent.Kind.EMERGENCY_MESSAGE
              : AlarmEvent.Kind.IMMINENT_PERIL_MESSAGE;
      alarms.raise(
          originOf(user, to),
          AlarmEvent.of(core.now(), kind, user.id(), "").withPosition(position));
    }
  }

  Alarm.Origin originOf(User user, Target to) {
    return new Alarm.Origin(
        user.id(), to.id(), to instanceof Target.ToGroup, core.site().displayNameOf(to.id()));
  }
}
