package org.mcdata.engine.server.transmission;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.CommunicationList;
import org.mcdata.engine.wire.api.Event;

/** The communications as consoles see them. Changes that come together are shown as one. */
public final class Board {
  private final Core core;
  private final EventStream events;
  private final CommunicationList shown = new CommunicationList();
  private final Set<Transmission> changed = new LinkedHashSet<>();

  Board(Core core, EventStream events) {
    this.core = core;
    this.events = events;
    events.addSnapshot(reader -> List.of(allFor(reader)));
  }

  public Event allFor(User reader) {
    flush();
    return new Event.CommunicationsChanged(
        shown.all().stream().filter(communication -> sees(reader, communication)).toList(), true);
  }

  /** In progress, or ended not long ago. */
  public Optional<Communication> find(User reader, UUID id) {
    flush();
    return shown.get(id).filter(communication -> sees(reader, communication));
  }

  void show(Transmission transmission) {
    if (changed.add(transmission) && changed.size() == 1) {
      core.scheduler().execute(this::flush);
    }
  }

  int priorityOf(Transmission transmission) {
    return transmission.chosenPriority().orElseGet(() -> priorityOf(transmission.demand()));
  }

  private int priorityOf(Demand demand) {
    return demand
        .to()
        .flatMap(to -> core.site().group(to.id()))
        .map(Group::priority)
        .orElse(demand.originator().priority());
  }

  private void flush() {
    for (Transmission transmission : changed) {
      Demand demand = transmission.demand();
      Communication now =
          transmission.snapshot(
              demand.to().map(to -> core.site().displayNameOf(to.id())).orElse(""),
              priorityOf(transmission));
      shown.put(now);
      events.publish(
          new Event.CommunicationsChanged(List.of(now), false), reader -> sees(reader, now));
    }
    changed.clear();
  }

  private boolean sees(User reader, Communication communication) {
    Communication.Parties parties = communication.parties();
    boolean joinable =
        communication.kind() == Communication.Kind.SESSION
            && parties
                .to()
                .filter(
                    to ->
                        to.id().equals(reader.id())
                            || core.site()
                                .group(to.id())
                                .filter(group -> group.has(reader))
                                .isPresent())
                .isPresent();
    return reader.may(Permission.RELEASE_COMMUNICATIONS)
        || reader.may(Permission.DECIDE_EXTENSIONS)
        || reader.id().equals(parties.originator())
        || joinable
        || core.site().user(parties.originator()).filter(reader::mayRelease).isPresent();
  }
}
