package org.mcdata.engine.server.emergency;

import java.util.List;
import java.util.function.Supplier;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.events.EventStream;

/** The parts of this feature that the rest of the server uses, wired together. */
public record EmergencyFeature(
    EmergencyRules rules,
    AlertService alerts,
    AlarmApi api,
    OffNetworkAlarms offNetwork,
    Supplier<List<Alarm>> open) {
  /** Reads the store. */
  public static EmergencyFeature start(
      Core core,
      EmergencyStore store,
      Devices devices,
      Affiliations affiliations,
      DeliveryQueue queue,
      EventStream events) {
    Watchers watchers = new Watchers(core, affiliations);
    Announcer announcer = new Announcer(core.commits(), queue, devices);
    Alarms alarms = new Alarms(core, store, watchers, announcer, devices, events);
    GroupStates states = new GroupStates(core, store, watchers, announcer, alarms, events);
    EmergencyRules rules =
        new EmergencyRules(core, affiliations, watchers, announcer, alarms, states);
    Supervisor supervisor = new Supervisor(core, alarms, devices, events);
    Briefings briefings = new Briefings(core, watchers, announcer, alarms, states);

    devices.listen(announcer);
    devices.listen(briefings);
    affiliations.listen(change -> briefings.brief(change.user()));
    events.addSnapshot(reader -> List.of(states.allFor(reader), alarms.board().allFor(reader)));
    core.onGroupChange(
        change -> {
          states.follow(change);
          change.newcomers().forEach(name -> core.site().user(name).ifPresent(briefings::brief));
          alarms.follow(change);
        });
    core.scheduler().every(Supervisor.SWEEP, supervisor::sweep);
    return new EmergencyFeature(
        rules,
        new AlertService(core, affiliations, rules, announcer, alarms, states),
        new AlarmApi(core, rules, watchers, announcer, alarms, states, supervisor),
        new OffNetworkAlarms(core, rules, announcer, alarms),
        alarms::open);
  }
}
