package org.mcdata.engine.server.emergency;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.core.GroupChange;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.wire.api.AlarmList;

/**
 * Every change to an alarm goes through here: into the store and the journal, then to all who need
 * it.
 */
final class Alarms {
  /** Radios are told of repeated presses no more often than this. */
  static final Duration REPEAT_GAP = Duration.ofSeconds(1);

  private final Core core;
  private final EmergencyStore store;
  private final Watchers watchers;
  private final Announcer announcer;
  private final Devices devices;
  private final AlarmBoard board;
  private final AlarmList decided = new AlarmList();
  private final Pacer<UUID> repeats;

  /** Reads the store. */
  Alarms(
      Core core,
      EmergencyStore store,
      Watchers watchers,
      Announcer announcer,
      Devices devices,
      EventStream events) {
    this.core = core;
    this.store = store;
    this.watchers = watchers;
    this.announcer = announcer;
    this.devices = devices;
    List<Alarm> stored = store.alarms(AlarmList.MAX_CLOSED);
    stored.forEach(decided::put);
    board = new AlarmBoard(core.scheduler(), events, watchers, stored);
    repeats =
        new Pacer<>(
            core.scheduler(),
            REPEAT_GAP,
            id ->
                find(id)
                    .filter(Alarm::isOutstandingAlert)
                    .ifPresent(
                        alarm ->
                            announcer.post(Notice.alert(alarm, core.site()), watchers.of(alarm))));
    core.commits().onOutage(() -> open().forEach(board::show));
  }

  AlarmBoard board() {
    return board;
  }

  List<Alarm> open() {
    return decided.open();
  }

  Optional<Alarm> find(UUID id) {
    return decided.get(id);
  }

  boolean isOpen(McDataId user, McDataId target) {
    return decided.openFor(user, target).isPresent();
  }

  Optional<Alarm> active(McDataId user, McDataId target) {
    return decided.openFor(user, target).filter(alarm -> alarm.signal().active());
  }

  /** With none of its own dispatchers there to see it, waiting to escalate would help nobody. */
  Alarm raise(Alarm.Origin origin, AlarmEvent event) {
    Optional<Alarm> before = decided.openFor(origin.user(), origin.target());
    Alarm alarm =
        before
            .map(open -> open.after(event))
            .orElseGet(() -> Alarm.raised(UUID.randomUUID(), origin, event));
    record(before, alarm, event);
    boolean watched =
        watchers.dispatchersOf(origin).stream()
            .anyMatch(user -> !user.id().equals(origin.user()) && devices.isReachable(user.id()));
    if (!watched && alarm.isUnacknowledged() && !alarm.handling().escalated()) {
      return change(alarm, AlarmEvent.of(core.now(), AlarmEvent.Kind.ESCALATED, null, ""));
    }
    return alarm;
  }

  /** A temporary group's newcomers are shown its alarms, and those who leave it keep them. */
  void follow(GroupChange change) {
    watchers.forgetUnless(id -> find(id).isPresent());
    open().stream()
        .filter(alarm -> change.concerns(alarm.origin().target()))
        .forEach(
            alarm -> {
              change.before().ifPresent(group -> watchers.keepInSight(alarm, group));
              board.showAgain(alarm.id());
            });
  }

  Alarm change(Alarm alarm, AlarmEvent event) {
    Alarm changed = alarm.after(event);
    record(Optional.of(alarm), changed, event);
    return changed;
  }

  private void record(Optional<Alarm> before, Alarm after, AlarmEvent event) {
    decided.put(after);
    announcer.commit(
        () -> {
          store.put(after);
          core.controlRecord()
              .note(
                  event.at(),
                  event.by(),
                  after.origin().target(),
                  AlarmJournal.recorded(core.site(), after, event));
          core.journal().append(AlarmJournal.entry(after, event));
        },
        Stream.concat(
                postings(before, after, event).stream(),
                seenByControl(before, after, event).stream())
            .toList(),
        () -> board.show(after));
    if (core.commits().isOutOfOrder()) {
      // A full disk must not hide a crew in danger, although nobody is told that it is stored.
      board.show(after);
    }
    if (event.kind() == AlarmEvent.Kind.PRESSED_AGAIN) {
      repeats.call(after.id());
    }
  }

  private List<DeliveryQueue.Posting> postings(
      Optional<Alarm> before, Alarm after, AlarmEvent event) {
    Site site = core.site();
    Alarm.Origin origin = after.origin();
    McDataId by = requireNonNullElse(event.by(), origin.user());
    boolean wasOutstanding = before.filter(Alarm::isOutstandingAlert).isPresent();
    if (after.isOutstandingAlert() && !wasOutstanding) {
      announcer.forget(Notice.topicOf(origin));
      return List.of(announcer.prepare(Notice.alert(after, site), watchers.of(after)));
    }
    if (wasOutstanding && !after.isOutstandingAlert()) {
      Set<McDataId> told = watchers.of(after);
      told.addAll(announcer.takeEverTold(Notice.topicOf(origin)));
      told.add(origin.user());
      told.remove(by);
      return List.of(announcer.prepare(Notice.cancellation(origin, by, site), told));
    }
    if (event.kind() == AlarmEvent.Kind.ESCALATED && wasOutstanding) {
      Set<McDataId> further = watchers.of(after);
      further.removeAll(watchers.of(before.orElseThrow()));
      further.removeIf(user -> !devices.isReachable(user));
      return List.of(announcer.prepare(Notice.alert(after, site), further));
    }
    return List.of();
  }

  private Optional<DeliveryQueue.Posting> seenByControl(
      Optional<Alarm> before, Alarm after, AlarmEvent event) {
    Site site = core.site();
    return Optional.ofNullable(after.handling().owner())
        .filter(owner -> before.filter(Alarm::isUnacknowledged).isPresent())
        .flatMap(site::user)
        .map(
            owner ->
                Notice.seenByControl(
                    after.origin(), owner, site.service().acknowledgementText(), event.at()))
        .map(seen -> announcer.prepare(seen, List.of(after.origin().user())));
  }
}
