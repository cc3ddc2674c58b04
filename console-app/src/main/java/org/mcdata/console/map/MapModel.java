package org.mcdata.console.map;

import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Scripts;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Track;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.model.field.Zone;

/** What a map shows, and what the dispatcher has chosen and drawn on it. */
final class MapModel {
  private static final int NEAREST = 8;

  /** A click this near a polygon's first or last corner closes it. */
  private static final double CLOSING_PIXELS = 9;

  private final FieldPicture field;
  private final InstantSource clock;
  private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.WORLD);
  private final ObjectProperty<Focus> focus = new SimpleObjectProperty<>(Focus.NOTHING);
  private final ObjectProperty<Sketch> sketch = new SimpleObjectProperty<>();
  private final ObjectProperty<List<Track>> tracks = new SimpleObjectProperty<>(List.of());
  private final BooleanProperty following = new SimpleBooleanProperty();
  private final IntegerProperty revision = new SimpleIntegerProperty();
  private Map<McDataId, Pin> pins = Map.of();
  private List<Distress> alarms = List.of();
  private @Nullable List<Cluster> clusters;
  private Instant now;
  private boolean placed;

  MapModel(FieldPicture field, InstantSource clock) {
    this.field = field;
    this.clock = clock;
    now = clock.instant();
    viewport.subscribe(
        (before, after) -> clusters = before.zoom() == after.zoom() ? clusters : null);
  }

  /** Reads the field and the clock again. */
  void refresh() {
    now = clock.instant();
    alarms = field.alarms().stream().sorted(Distress.GRAVEST_FIRST).toList();
    Map<McDataId, Distress> inAlarm = new HashMap<>();
    alarms.forEach(alarm -> inAlarm.putIfAbsent(alarm.user(), alarm));
    Instant staleBefore = now.minus(field.staleAfter());
    Map<McDataId, Pin> fresh = new LinkedHashMap<>();
    for (Unit unit : field.units()) {
      pin(unit, inAlarm.remove(unit.user()), staleBefore)
          .ifPresent(pin -> fresh.put(pin.user(), pin));
    }
    inAlarm.forEach(
        (user, alarm) ->
            pin(new Unit(user, null, null, List.of(), null), alarm, staleBefore)
                .ifPresent(pin -> fresh.put(user, pin)));
    pins = fresh;
    clusters = null;
    if (following.get()) {
      chosenPin().ifPresent(pin -> viewport.set(viewport.get().on(pin.spot())));
    }
    revision.set(revision.get() + 1);
  }

  FieldPicture field() {
    return field;
  }

  Instant now() {
    return now;
  }

  /** Counts up with each refresh and each choice. */
  ReadOnlyIntegerProperty revision() {
    return revision;
  }

  ReadOnlyObjectProperty<Viewport> viewport() {
    return viewport;
  }

  ReadOnlyObjectProperty<Focus> focus() {
    return focus;
  }

  /** Null unless an area is being drawn. */
  ObjectProperty<Sketch> sketch() {
    return sketch;
  }

  ObjectProperty<List<Track>> tracks() {
    return tracks;
  }

  ReadOnlyBooleanProperty following() {
    return following;
  }

  Collection<Pin> pins() {
    return pins.values();
  }

  Optional<Pin> pin(McDataId user) {
    return Optional.ofNullable(pins.get(user));
  }

  List<Distress> alarms() {
    return alarms;
  }

  /** An alarm and the chosen unit are in none. */
  List<Cluster> clusters() {
    if (clusters == null) {
      McDataId chosen = chosenUser().orElse(null);
      clusters =
          Cluster.of(
              pins(), viewport.get().zoom(), pin -> pin.isAlarm() || pin.user().equals(chosen));
    }
    return clusters;
  }

  Optional<McDataId> chosenUser() {
    return focus.get() instanceof Focus.OnUnit unit ? Optional.of(unit.user()) : Optional.empty();
  }

  Optional<Pin> chosenPin() {
    return chosenUser().flatMap(this::pin);
  }

  Optional<Zone> chosenZone() {
    return focus.get() instanceof Focus.OnArea area
        ? field.zones().stream().filter(zone -> zone.id().equals(area.zone())).findFirst()
        : Optional.empty();
  }

  /** Of the chosen unit or point. */
  Optional<Position> chosenPosition() {
    return focus.get() instanceof Focus.OnPoint point
        ? Optional.of(point.position())
        : chosenPin().map(pin -> pin.fix().position());
  }

  /**
   * The free units, the nearest first. Stale ones come after all others, as they may be anywhere.
   */
  List<Pin> nearestAvailable() {
    Optional<McDataId> chosen = chosenUser();
    return chosenPosition().stream()
        .flatMap(
            place ->
                pins().stream()
                    .filter(
                        pin ->
                            pin.available()
                                && !pin.isAlarm()
                                && !chosen.equals(Optional.of(pin.user())))
                    .sorted(
                        Comparator.comparing(Pin::stale)
                            .thenComparingDouble(pin -> place.metresTo(pin.fix().position()))))
        .limit(NEAREST)
        .toList();
  }

  List<Pin> inside(Area area) {
    Predicate<Position> within = area.test();
    return pins().stream().filter(pin -> within.test(pin.fix().position())).toList();
  }

  void resize(double width, double height) {
    viewport.set(viewport.get().sized(width, height));
  }

  /** Looking elsewhere ends following. */
  void look(UnaryOperator<Viewport> change) {
    placed = true;
    following.set(false);
    viewport.set(change.apply(viewport.get()));
  }

  /** About that pixel, or about the unit that is followed. */
  void zoom(int steps, double x, double y) {
    placed = true;
    Viewport view = viewport.get();
    viewport.set(
        following.get()
            ? view.zoomed(steps, view.width() / 2, view.height() / 2)
            : view.zoomed(steps, x, y));
  }

  /** Shows the units that are not stale, or else any, or else {@code ground}. */
  void showAll(List<Spot> ground) {
    List<Spot> spots =
        Stream.of(
                pins().stream()
                    .filter(pin -> !pin.stale() || pin.isAlarm())
                    .map(Pin::spot)
                    .toList(),
                pins().stream().map(Pin::spot).toList())
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(ground);
    following.set(false);
    viewport.set(viewport.get().around(spots, Viewport.STREET_ZOOM));
  }

  /** The same, until there has been a unit to show or the dispatcher has moved the map. */
  void showAllAtFirst(List<Spot> ground) {
    // A pane gets its width before its height.
    if (!placed && viewport.get().width() > 0 && viewport.get().height() > 0) {
      showAll(ground);
      placed = !pins.isEmpty();
    }
  }

  void choose(Focus chosen) {
    if (!chosen.equals(focus.get())) {
      following.set(false);
      tracks.set(List.of());
    }
    sketch.set(null);
    focus.set(chosen);
    clusters = null;
    revision.set(revision.get() + 1);
  }

  /** Chooses it, and brings it to the middle. */
  void goTo(Focus chosen) {
    choose(chosen);
    if (chosen instanceof Focus.OnArea area) {
      look(view -> view.around(Sketch.outline(area.area()), Viewport.STREET_ZOOM + 2));
    }
    chosenPosition().ifPresent(position -> look(view -> view.closeOn(Spot.of(position))));
  }

  /** Goes to the alarm after the chosen one, round and round. */
  void nextAlarm() {
    List<McDataId> users = alarms.stream().map(Distress::user).distinct().toList();
    if (!users.isEmpty()) {
      goTo(
          new Focus.OnUnit(
              users.get((chosenUser().map(users::indexOf).orElse(-1) + 1) % users.size())));
    }
  }

  void toggleFollowing() {
    placed = true;
    following.set(!following.get() && chosenPin().isPresent());
    refresh();
  }

  void startSketch(boolean circle) {
    choose(Focus.NOTHING);
    placed = true;
    sketch.set(new Sketch(circle, List.of()));
  }

  /** Sets the sketch's next corner. Throws a {@link Problem} if that would end it as no area. */
  void addCorner(Spot spot) {
    Sketch before = sketch.get();
    List<Position> corners = before.corners();
    boolean repeats =
        !corners.isEmpty()
            && (isNear(spot, corners.get(0)) || isNear(spot, corners.get(corners.size() - 1)));
    if (repeats && corners.size() >= 3) {
      choose(new Focus.OnArea(before.area(), null));
    } else if (!repeats && before.circle() && !corners.isEmpty()) {
      choose(new Focus.OnArea(before.plus(spot.position()).area(), null));
    } else if (!repeats) {
      sketch.set(before.plus(spot.position()));
    }
  }

  /** The mark under that spot, an alarm before any other. */
  Optional<Cluster> markAt(Spot spot, double pixels) {
    Viewport view = viewport.get();
    return clusters().stream()
        .filter(cluster -> view.pixelsBetween(cluster.spot(), spot) <= pixels)
        .min(
            Comparator.comparing((Cluster cluster) -> !cluster.first().isAlarm())
                .thenComparingDouble(cluster -> view.pixelsBetween(cluster.spot(), spot)));
  }

  private boolean isNear(Spot spot, Position corner) {
    return viewport.get().pixelsBetween(spot, Spot.of(corner)) < CLOSING_PIXELS;
  }

  /** An alarm brings a position of its own, and the newer of the two counts. */
  private Optional<Pin> pin(Unit unit, @Nullable Distress alarm, Instant staleBefore) {
    Fix fix = unit.fix();
    Fix given = alarm == null ? null : alarm.fix();
    if (given != null && (fix == null || given.at().isAfter(fix.at()))) {
      fix = given;
    }
    if (fix == null) {
      return Optional.empty();
    }
    Pin before = pins.get(unit.user());
    return Optional.of(
        new Pin(
            unit.user(),
            field.nameOf(unit.user()),
            unit.aliases().isEmpty() ? "" : field.aliasesOf(unit.user()),
            unit.status() == null ? "" : Scripts.legible(unit.status().status().label()),
            unit.isAvailable(),
            fix,
            before != null && before.fix().equals(fix) ? before.spot() : Spot.of(fix.position()),
            fix.at().isBefore(staleBefore),
            alarm == null ? Urgency.NORMAL : alarm.urgency(),
            alarm != null && alarm.calling(),
            alarm != null && alarm.ended()));
  }
}
