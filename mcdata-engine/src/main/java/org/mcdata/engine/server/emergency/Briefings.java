package org.mcdata.engine.server.emergency;

import java.util.stream.Stream;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;

/** Tells a device that signs in or affiliates of the alerts and states that it has missed. */
final class Briefings implements DeviceListener {
  private final Core core;
  private final Watchers watchers;
  private final Announcer announcer;
  private final Alarms alarms;
  private final GroupStates states;

  Briefings(Core core, Watchers watchers, Announcer announcer, Alarms alarms, GroupStates states) {
    this.core = core;
    this.watchers = watchers;
    this.announcer = announcer;
    this.alarms = alarms;
    this.states = states;
  }

  @Override
  public void signedIn(Device device) {
    brief(device.user());
  }

  void brief(User user) {
    Site site = core.site();
    Stream<Notice> alerts =
        alarms.open().stream()
            .filter(alarm -> alarm.isOutstandingAlert() && watchers.includes(alarm, user))
            .map(alarm -> Notice.alert(alarm, site));
    Stream<Notice> groups =
        site.withTemporaryGroupsOf(user).stream()
            .filter(group -> watchers.includes(group, user))
            .flatMap(
                group ->
                    states
                        .of(group.id())
                        .map(state -> Notice.state(group, state.urgency(), true, state.startedBy()))
                        .stream());
    announcer.brief(user.id(), Stream.concat(alerts, groups).toList());
  }
}
