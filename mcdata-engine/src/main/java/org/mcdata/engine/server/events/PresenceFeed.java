package org.mcdata.engine.server.events;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.Event;

/** Tells those who may see it who can be reached and where they are affiliated. */
public final class PresenceFeed implements DeviceListener {
  /** After a restart thousands sign in at once, and one event can carry many of them. */
  private static final Duration GATHERING = Duration.ofMillis(50);

  private final Core core;
  private final Devices devices;
  private final Affiliations affiliations;
  private final EventStream events;
  private final Set<McDataId> changed = new LinkedHashSet<>();

  public PresenceFeed(Core core, Devices devices, Affiliations affiliations, EventStream events) {
    this.core = core;
    this.devices = devices;
    this.affiliations = affiliations;
    this.events = events;
  }

  public List<Event> snapshot(User reader) {
    return reader.may(Permission.SEE_PRESENCE) ? List.of(everyone()) : List.of();
  }

  public void list(ApiCall call) {
    call.require(Permission.SEE_PRESENCE);
    call.respond(everyone());
  }

  @Override
  public void reachabilityChanged(User user) {
    if (changed.add(user.id()) && changed.size() == 1) {
      core.scheduler().after(GATHERING, this::publish);
    }
  }

  private void publish() {
    events.publish(
        new Event.PresenceChanged(changed.stream().map(this::presenceOf).toList(), false),
        reader -> reader.may(Permission.SEE_PRESENCE));
    changed.clear();
  }

  private Event everyone() {
    return new Event.PresenceChanged(
        core.site().users().stream()
            .map(user -> presenceOf(user.id()))
            .filter(user -> user.signedIn() || !user.affiliations().isEmpty())
            .toList(),
        true);
  }

  private Presence presenceOf(McDataId user) {
    return new Presence(user, devices.isReachable(user), affiliations.groupsOf(user));
  }
}
