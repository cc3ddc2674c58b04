package org.mcdata.engine.server.location;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.UnitCriteria;
import org.mcdata.engine.model.field.Zone;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.Event;

/** The saved zones, their routes, and the reports of units that cross them. */
public final class Zones implements Whereabouts.Listener {
  private static final int MAX_ZONES = 500;
  private static final int MAX_CROSSINGS = 500;

  /**
   * A unit has left only once it is this far out, so that the wander of a fix on an edge reports
   * nothing.
   */
  private static final int MARGIN_METRES = 25;

  private final Core core;
  private final EventStream events;
  private final Documents<Zone> store;
  private final Documents<Zone.Crossing> crossingStore;
  private final Map<UUID, Tested> zones = new LinkedHashMap<>();
  private final Deque<Zone.Crossing> crossings = new ArrayDeque<>();
  private final List<Runnable> listeners = new ArrayList<>();

  /** The lingering have entered, and are now outside but within the margin. */
  private record Tested(Zone zone, Predicate<Position> holds, Set<McDataId> lingering) {
    Tested(Zone zone) {
      this(zone, zone.area().test(), new HashSet<>());
    }

    boolean isNear(Position position) {
      return IntStream.range(0, 8)
          .mapToObj(octant -> position.moved(MARGIN_METRES, octant * 45))
          .anyMatch(holds);
    }
  }

  /** Reads the store. */
  public Zones(Core core, Documents.Source documents, EventStream events) {
    this.core = core;
    this.events = events;
    store = documents.documents("zone", Zone.class);
    crossingStore = documents.documents("crossing", Zone.Crossing.class);
    store.all().forEach(zone -> zones.put(zone.id(), new Tested(zone)));
    crossingStore.all().stream()
        .sorted(Comparator.comparingLong(Zone.Crossing::number))
        .forEach(crossings::add);
    // Whoever last entered is inside until they are seen beyond the margin.
    for (Zone.Crossing crossing : crossings) {
      Tested tested = zones.get(crossing.zone());
      if (tested != null && crossing.entered()) {
        tested.lingering().add(crossing.user());
      } else if (tested != null) {
        tested.lingering().remove(crossing.user());
      }
    }
    events.addCurrent(
        reader ->
            sees(reader)
                ? List.of(all(), new Event.ZonesCrossed(List.copyOf(crossings), false))
                : List.of());
  }

  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  public Optional<Predicate<Position>> named(String name) {
    return find(name).map(Tested::holds);
  }

  public void list(ApiCall call) {
    call.require(Permission.SEE_LOCATION);
    call.respond(all());
  }

  public void save(ApiCall call) {
    call.require(Permission.SEE_LOCATION);
    Zone zone = call.http().body(Zone.class);
    HttpRefusal.unless(
        find(zone.name()).filter(other -> !other.zone().id().equals(zone.id())).isEmpty(),
        Refusal.NAME_TAKEN);
    if (!zones.containsKey(zone.id()) && zones.size() >= MAX_ZONES) {
      throw new HttpRefusal(
          409, "too_many", "there are " + MAX_ZONES + " zones already: remove one");
    }
    zones.put(zone.id(), new Tested(zone));
    commit(call, JournalEntry.Action.ZONE_SAVED, zone, () -> store.put(zone.id().toString(), zone));
  }

  public void remove(ApiCall call) {
    call.require(Permission.SEE_LOCATION);
    Zone zone =
        Optional.ofNullable(zones.remove(call.uuid(0)))
            .orElseThrow(() -> new HttpRefusal(404, "not_found", "there is no such zone"))
            .zone();
    commit(call, JournalEntry.Action.ZONE_REMOVED, zone, () -> store.remove(zone.id().toString()));
  }

  @Override
  public void moved(McDataId user, Optional<Fix> before, Optional<Fix> now) {
    for (Tested tested : zones.values()) {
      boolean lingered = tested.lingering().remove(user);
      if (tested.zone().watched() && now.isPresent()) {
        follow(
            tested,
            user,
            lingered || before.map(Fix::position).filter(tested.holds()).isPresent(),
            now.get());
      }
    }
  }

  private void follow(Tested tested, McDataId user, boolean wasInside, Fix fix) {
    boolean inside = tested.holds().test(fix.position());
    if (wasInside && !inside && tested.isNear(fix.position())) {
      tested.lingering().add(user);
    } else if (inside != wasInside) {
      long number = crossings.isEmpty() ? 1 : crossings.getLast().number() + 1;
      report(
          new Zone.Crossing(number, tested.zone().id(), tested.zone().name(), user, inside, fix));
    }
  }

  private void report(Zone.Crossing crossing) {
    crossings.add(crossing);
    if (crossings.size() > MAX_CROSSINGS) {
      crossings.remove();
    }
    core.commits()
        .writeSoon(
            () -> crossingStore.put(Long.toString(crossing.number() % MAX_CROSSINGS), crossing));
    events.tellNow(new Event.ZonesCrossed(List.of(crossing), true), Zones::sees);
  }

  private void commit(ApiCall call, JournalEntry.Action action, Zone zone, Runnable change) {
    JournalEntry entry =
        new JournalEntry(
            core.now(),
            call.user().id(),
            action,
            zone.name(),
            UnitCriteria.of(new UnitCriteria.Within(zone.area())).toString());
    listeners.forEach(Runnable::run);
    core.commits()
        .write(
            () -> {
              change.run();
              core.journal().append(entry);
            },
            () -> {
              events.tellNow(all(), Zones::sees);
              call.respond(all());
            });
  }

  private Optional<Tested> find(String name) {
    return zones.values().stream()
        .filter(tested -> tested.zone().name().equalsIgnoreCase(name))
        .findFirst();
  }

  private Event all() {
    return new Event.ZonesChanged(
        zones.values().stream()
            .map(Tested::zone)
            .sorted(Comparator.comparing(Zone::name, String.CASE_INSENSITIVE_ORDER))
            .toList());
  }

  private static boolean sees(User reader) {
    return reader.may(Permission.SEE_LOCATION);
  }
}
