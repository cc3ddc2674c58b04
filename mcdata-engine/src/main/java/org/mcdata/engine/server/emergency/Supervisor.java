package org.mcdata.engine.server.emergency;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.events.EventStream;

/**
 * Sees that no alarm is left lying: it escalates, ends parking, and takes back from an absent
 * owner.
 */
final class Supervisor {
  static final Duration SWEEP = Duration.ofSeconds(1);

  private final Core core;
  private final Alarms alarms;
  private final Devices devices;
  private final EventStream events;

  /** After a restart this is empty, so each owner gets the whole grace to come back. */
  private final Map<McDataId, Instant> ownersLastSeen = new HashMap<>();

  Supervisor(Core core, Alarms alarms, Devices devices, EventStream events) {
    this.core = core;
    this.alarms = alarms;
    this.devices = devices;
    this.events = events;
  }

  /** A radio is no console: it cannot show who has an alarm. */
  boolean isAtConsole(McDataId dispatcher) {
    return core.site()
            .user(dispatcher)
            .filter(user -> user.may(Permission.HANDLE_ALARMS))
            .isPresent()
        && events.isReading(dispatcher)
        && devices.isReachable(dispatcher);
  }

  void sweep() {
    Instant now = core.now();
    Set<McDataId> owners =
        alarms.open().stream()
            .map(alarm -> alarm.handling().owner())
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    ownersLastSeen.keySet().retainAll(owners);
    owners.forEach(owner -> lookFor(owner, now));
    alarms.open().forEach(alarm -> due(alarm, now).ifPresent(event -> alarms.change(alarm, event)));
  }

  /** An open socket proves nothing once a cable is pulled, so only what is heard counts. */
  private void lookFor(McDataId owner, Instant now) {
    ownersLastSeen.putIfAbsent(owner, now);
    if (isAtConsole(owner)) {
      devices.probe(owner, core.site().service().ownerGrace().dividedBy(4));
      ownersLastSeen.merge(
          owner, devices.lastHeard(owner), (seen, heard) -> heard.isAfter(seen) ? heard : seen);
    }
  }

  private Optional<AlarmEvent> due(Alarm alarm, Instant now) {
    Alarm.Handling handling = alarm.handling();
    McDataId owner = handling.owner();
    if (owner == null) {
      boolean overdue =
          !handling.escalated()
              && hasPassed(handling.since().plus(core.site().service().escalateAfter()), now);
      return overdue
          ? Optional.of(AlarmEvent.of(now, AlarmEvent.Kind.ESCALATED, null, ""))
          : Optional.empty();
    }
    if (hasPassed(
        ownersLastSeen.getOrDefault(owner, now).plus(core.site().service().ownerGrace()), now)) {
      return Optional.of(AlarmEvent.of(now, AlarmEvent.Kind.RETURNED, null, "").withOther(owner));
    }
    return Optional.ofNullable(handling.parkedUntil())
        .filter(until -> hasPassed(until, now))
        .map(until -> AlarmEvent.of(now, AlarmEvent.Kind.PARKING_ENDED, null, ""));
  }

  private static boolean hasPassed(Instant deadline, Instant now) {
    return !now.isBefore(deadline);
  }
}
