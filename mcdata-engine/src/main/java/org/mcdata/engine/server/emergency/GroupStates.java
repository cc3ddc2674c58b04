package org.mcdata.engine.server.emergency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.core.GroupChange;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.Event;

/**
 * Which groups are in an emergency or in imminent peril (TS 23.282 7.4.2.5.2, 7.4.2.10, 7.4.2.12).
 */
final class GroupStates {
  private final Core core;
  private final EmergencyStore store;
  private final Watchers watchers;
  private final Announcer announcer;
  private final Alarms alarms;
  private final EventStream events;
  private final Map<McDataId, EmergencyStore.StoredState> decided = new HashMap<>();
  private final Map<McDataId, GroupState> shown = new LinkedHashMap<>();

  private final List<Consumer<EmergencyRules.StateChange>> listeners = new ArrayList<>();
  private Function<McDataId, List<McDataId>> transmitting = group -> List.of();

  /** Reads the store. */
  GroupStates(
      Core core,
      EmergencyStore store,
      Watchers watchers,
      Announcer announcer,
      Alarms alarms,
      EventStream events) {
    this.core = core;
    this.store = store;
    this.watchers = watchers;
    this.announcer = announcer;
    this.alarms = alarms;
    this.events = events;
    for (EmergencyStore.StoredState stored : store.states()) {
      decided.put(stored.state().group(), stored);
      shown.put(stored.state().group(), stored.state());
    }
    core.onSiteChange(
        before ->
            List.copyOf(decided.keySet()).stream()
                .filter(group -> core.site().group(group).isEmpty())
                .forEach(this::forget));
  }

  /** A later group of the same name must not begin in an emergency. The alarms stay open. */
  private void forget(McDataId removed) {
    decided.remove(removed);
    shown.remove(removed);
    core.commits().urgent().write(() -> store.removeState(removed), () -> {});
  }

  /** A temporary group's state ends with it, and is known just to those who are in it. */
  void follow(GroupChange change) {
    Predicate<User> isIn = user -> change.after().filter(group -> group.has(user)).isPresent();
    Optional.ofNullable(shown.get(change.id()))
        .ifPresent(
            state -> {
              events.publish(new Event.GroupStatesChanged(List.of(state), List.of(), false), isIn);
              events.publish(
                  new Event.GroupStatesChanged(List.of(), List.of(change.id()), false),
                  user ->
                      !isIn.test(user)
                          && change.before().filter(group -> group.has(user)).isPresent());
            });
    if (change.after().isEmpty()) {
      change
          .before()
          .ifPresent(
              group ->
                  of(group.id())
                      .ifPresent(
                          state -> {
                            announcer.post(
                                Notice.state(group, state.urgency(), false, state.startedBy()),
                                announcer.takeEverTold(Notice.topicOf(group)));
                            forget(group.id());
                          }));
    }
  }

  void listen(Consumer<EmergencyRules.StateChange> listener) {
    listeners.add(listener);
  }

  void guard(Function<McDataId, List<McDataId>> transmittingInEmergency) {
    transmitting = transmittingInEmergency;
  }

  Optional<GroupState> of(McDataId group) {
    return Optional.ofNullable(decided.get(group)).map(EmergencyStore.StoredState::state);
  }

  Urgency urgencyOf(McDataId group) {
    return of(group).map(GroupState::urgency).orElse(Urgency.NORMAL);
  }

  Event allFor(User reader) {
    return new Event.GroupStatesChanged(
        core.site().withTemporaryGroupsOf(reader).stream()
            .map(group -> shown.get(group.id()))
            .filter(Objects::nonNull)
            .toList(),
        List.of(),
        true);
  }

  /** Does nothing if the group is in that state or a worse one. */
  void start(Group group, Urgency urgency, User by, String reason) {
    begin(
        group,
        urgency,
        by,
        reason,
        notice -> List.of(announcer.prepare(notice, watchers.of(group))));
  }

  /** As {@link #start}, where a marked message tells the members, so that they need no notice. */
  void startByMessage(Group group, Urgency urgency, User by) {
    begin(
        group,
        urgency,
        by,
        "by a marked message",
        notice -> {
          announcer.markTold(notice.topic(), watchers.of(group));
          return List.of();
        });
  }

  Optional<Refusal> objectionToEnding(Group group, User user) {
    if (!mayEnd(group, user)) {
      return Optional.of(Refusal.MAY_NOT_END_STATE);
    }
    boolean held =
        of(group.id()).isPresent()
            && transmitting.apply(group.id()).stream().anyMatch(other -> !other.equals(user.id()));
    return held ? Optional.of(Refusal.STILL_TRANSMITTING) : Optional.empty();
  }

  private boolean mayEnd(Group group, User user) {
    return group.has(user)
        && (user.may(Permission.END_ANY_GROUP_STATE)
            || of(group.id()).map(state -> state.startedBy().equals(user.id())).orElse(true));
  }

  /**
   * The alarms that messages raised in the group end with it, but one crew cannot end another's.
   * Alerts do not end.
   */
  void end(Group group, User by, String reason) {
    EmergencyStore.StoredState ended = decided.remove(group.id());
    if (ended == null) {
      return;
    }
    List<Urgency> levels =
        ended.upgraded()
            ? List.of(Urgency.EMERGENCY, Urgency.IMMINENT_PERIL)
            : List.of(ended.state().urgency());
    JournalEntry entry =
        new JournalEntry(
            core.now(), by.id(), JournalEntry.Action.GROUP_STATE_ENDED, group.id().uri(), reason);
    Set<McDataId> told = watchers.of(group);
    told.addAll(announcer.takeEverTold(Notice.topicOf(group)));
    announcer.commit(
        () -> {
          store.removeState(group.id());
          core.journal().append(entry);
          core.controlRecord()
              .note(
                  entry.at(),
                  by.id(),
                  group.id(),
                  StoredObject.Event.of(
                      StoredObject.Step.GROUP_STATE_ENDED,
                      ended.state().urgency(),
                      null,
                      null,
                      reason));
        },
        levels.stream()
            .map(level -> announcer.prepare(Notice.state(group, level, false, by.id()), told))
            .toList(),
        () -> {
          shown.remove(group.id());
          events.publish(
              new Event.GroupStatesChanged(List.of(), List.of(group.id()), false), group::has);
        });
    tell(group, Urgency.NORMAL, by);
    alarms.open().stream()
        .filter(
            alarm ->
                alarm.origin().target().equals(group.id())
                    && alarm.signal().active()
                    && !alarm.isOutstandingAlert()
                    && (by.may(Permission.CANCEL_ANY_ALERT)
                        || alarm.origin().user().equals(by.id())))
        .forEach(
            alarm ->
                alarms.change(
                    alarm, AlarmEvent.of(core.now(), AlarmEvent.Kind.ENDED, by.id(), reason)));
  }

  private void begin(
      Group group,
      Urgency urgency,
      User by,
      String reason,
      Function<Notice, List<DeliveryQueue.Posting>> telling) {
    if (urgency.compareTo(urgencyOf(group.id())) <= 0) {
      return;
    }
    GroupState state = new GroupState(group.id(), urgency, by.id(), core.now());
    EmergencyStore.StoredState stored =
        new EmergencyStore.StoredState(state, decided.containsKey(group.id()));
    decided.put(group.id(), stored);
    Notice notice = Notice.state(group, urgency, true, by.id());
    announcer.forget(notice.topic());
    JournalEntry.Action action =
        urgency == Urgency.EMERGENCY
            ? JournalEntry.Action.GROUP_EMERGENCY_STARTED
            : JournalEntry.Action.GROUP_PERIL_STARTED;
    announcer.commit(
        () -> {
          store.put(stored);
          core.controlRecord()
              .note(
                  state.since(),
                  by.id(),
                  group.id(),
                  StoredObject.Event.of(
                      StoredObject.Step.GROUP_STATE_STARTED, urgency, null, null, reason));
          core.journal()
              .append(new JournalEntry(state.since(), by.id(), action, group.id().uri(), reason));
        },
        telling.apply(notice),
        () -> {
          shown.put(group.id(), state);
          events.publish(
              new Event.GroupStatesChanged(List.of(state), List.of(), false), group::has);
        });
    tell(group, urgency, by);
  }

  private void tell(Group group, Urgency now, User by) {
    listeners.forEach(
        listener -> listener.accept(new EmergencyRules.StateChange(group.id(), now, by.id())));
  }
}
