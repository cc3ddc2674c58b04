package org.mcdata.engine.server.field;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.Event;

/** Tells consoles of the units. Positions go only to those who may see them. */
public final class UnitFeed {
  private static final Duration GATHERING = Duration.ofMillis(250);

  private final Core core;
  private final Picture picture;
  private final EventStream events;
  private final Set<McDataId> changed = new LinkedHashSet<>();

  public UnitFeed(Core core, Picture picture, EventStream events) {
    this.core = core;
    this.picture = picture;
    this.events = events;
    picture.listen(
        user -> {
          if (changed.add(user) && changed.size() == 1) {
            core.scheduler().after(GATHERING, this::publish);
          }
        });
    events.addCurrent(reader -> everyoneFor(reader).stream().toList());
  }

  public void list(ApiCall call) {
    call.respond(everyoneFor(call.user()).orElseThrow(() -> HttpRefusal.of(Refusal.NOT_PERMITTED)));
  }

  private void publish() {
    List<Unit> units =
        changed.stream()
            .filter(user -> core.site().user(user).isPresent())
            .map(picture::unitOf)
            .toList();
    changed.clear();
    events.tellEach(reader -> eventFor(reader, units::stream, false));
  }

  private Optional<Event> everyoneFor(User reader) {
    return eventFor(
        reader,
        () ->
            core.site().users().stream()
                .map(user -> picture.unitOf(user.id()))
                .filter(unit -> !unit.equals(new Unit(unit.user(), null, null, List.of(), null))),
        true);
  }

  private static Optional<Event> eventFor(
      User reader, Supplier<Stream<Unit>> units, boolean complete) {
    boolean positions = reader.may(Permission.SEE_LOCATION);
    return positions || reader.may(Permission.SEE_PRESENCE)
        ? Optional.of(
            new Event.UnitsChanged(
                units.get().map(unit -> positions ? unit : unit.withoutFix()).toList(), complete))
        : Optional.empty();
  }
}
