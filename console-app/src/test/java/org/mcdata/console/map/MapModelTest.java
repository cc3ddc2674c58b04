package org.mcdata.console.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.field.Track;
import org.mcdata.engine.model.field.Unit;

class MapModelTest implements FieldPicture {
  private static final Instant START = Instant.parse("2026-03-01T10:00:00Z");

  private final Map<String, Unit> units = new LinkedHashMap<>();
  private final List<Distress> alarms = new ArrayList<>();
  private Instant now = START;
  private final MapModel model = new MapModel(this, () -> now);

  @BeforeEach
  void size() {
    model.resize(1000, 600);
  }

  @Test
  void unitsEitherSideOf180AreNeighbours() {
    report("west", -16.8, 179.999, true);
    report("east", -16.8, -179.999, true);
    model.showAll(List.of());

    Viewport view = model.viewport().get();
    assertThat(view.zoom()).isEqualTo(Viewport.STREET_ZOOM);
    assertThat(view.x(pin("east").spot()) - view.x(pin("west").spot())).isCloseTo(93, within(1.0));
    assertThat(Coordinates.way(pin("west").fix().position(), pin("east").fix().position()))
        .isEqualTo("213 m E");
    model.zoom(-4, 0, 0);
    assertThat(model.clusters()).hasSize(1);
  }

  @Test
  void theFirstViewWaitsForTheWholeSize() {
    report("north", 53.42, -2.9, true);
    report("south", 53.41, -2.9, true);
    MapModel opening = new MapModel(this, () -> now);
    opening.refresh();
    opening.resize(1000, 0);
    opening.showAllAtFirst(List.of());
    opening.resize(1000, 650);
    opening.showAllAtFirst(List.of());

    assertThat(opening.viewport().get().zoom()).isEqualTo(15);
  }

  @Test
  void aCrowdIsClusteredButNeverAnAlarmOrTheChosenUnit() {
    IntStream.range(0, 30).forEach(i -> report("unit" + i, 53.4, -2.9 + i * 1e-6, true));
    alarms.add(new Distress(id("unit7"), Urgency.EMERGENCY, true, false, null));
    model.refresh();
    model.goTo(new Focus.OnUnit(id("unit9")));

    assertThat(model.clusters())
        .extracting(cluster -> cluster.pins().size())
        .containsExactlyInAnyOrder(1, 1, 28);
    assertThat(model.markAt(pin("unit9").spot(), 10).orElseThrow().first().name())
        .isEqualTo("unit7");
  }

  @Test
  void theNearestAvailableLeaveOutTheBusyAndPutTheStaleLast() {
    report("old", 53.4001, -2.9, true);
    now = START.plusSeconds(301);
    report("busy", 53.4002, -2.9, false);
    report("far", 53.42, -2.9, true);
    report("near", 53.41, -2.9, true);
    alarms.add(
        new Distress(
            id("medic"), Urgency.EMERGENCY, true, false, new Fix(new Position(53.4, -2.9), now)));
    model.refresh();
    model.nextAlarm();

    assertThat(model.nearestAvailable())
        .extracting(Pin::name)
        .containsExactly("near", "far", "old");
    assertThat(pin("old").detail(now)).isEqualTo("STALE 5 min · Doing");
  }

  @Test
  void aCallThatHasEndedSaysSoAndComesAfterOneThatStands() {
    alarms.add(new Distress(id("patrol"), Urgency.EMERGENCY, false, true, null));
    alarms.add(new Distress(id("ladder"), Urgency.IMMINENT_PERIL, false, false, null));
    report("patrol", 53.4, -2.9, false);
    report("ladder", 53.5, -2.9, false);
    model.nextAlarm();

    assertThat(model.chosenUser()).contains(id("ladder"));
    assertThat(pin("patrol").detail(now)).isEqualTo("Ended · Doing · 0 s");
    assertThat(model.pins()).filteredOn(Pin::isSettled).containsExactly(pin("patrol"));
  }

  @Test
  void anAlarmsOlderPositionDoesNotMoveTheUnitBack() {
    alarms.add(
        new Distress(
            id("medic"), Urgency.EMERGENCY, true, false, new Fix(new Position(1, 1), START)));
    now = START.plusSeconds(5);
    report("medic", 2, 2, false);

    assertThat(pin("medic").fix().position()).isEqualTo(new Position(2, 2));
  }

  @Test
  void followingLastsThroughZoomingAndEndsWithPanning() {
    report("medic", 53.4, -2.9, true);
    model.goTo(new Focus.OnUnit(id("medic")));
    model.toggleFollowing();
    model.zoom(1, 0, 0);
    report("medic", 53.5, -2.9, true);
    assertThat(model.viewport().get().centre()).isEqualTo(pin("medic").spot());

    model.look(view -> view.moved(10, 0));
    report("medic", 53.6, -2.9, true);
    assertThat(model.viewport().get().centre().position().latitude()).isCloseTo(53.5, within(1e-6));
  }

  @Test
  void aPolygonAcross180HoldsWhatItSurroundsAndCrossedEdgesKeepTheSketch() {
    report("in", -16.5, -179.9, true);
    report("out", -16.5, 170, true);
    model.look(view -> view.closeOn(pin("in").spot()));
    model.startSketch(false);
    Stream.of(Spot.of(-16, 179), Spot.of(-16, -179), Spot.of(-17, -179), Spot.of(-15, 179.5))
        .forEach(model::addCorner);
    assertThatThrownBy(() -> model.addCorner(Spot.of(-16, 179)))
        .hasMessageContaining("must not cross");

    model.sketch().set(model.sketch().get().minusLast());
    Stream.of(Spot.of(-17, 179), Spot.of(-17, 179)).forEach(model::addCorner);
    assertThat(model.inside(((Focus.OnArea) model.focus().get()).area()))
        .extracting(Pin::name)
        .containsExactly("in");
  }

  @Test
  void aReplayShowsOnlyWhatWasKnownThen() {
    Fix first = new Fix(new Position(1, 1), START);
    Fix second = new Fix(new Position(2, 2), START.plusSeconds(60));
    PastField past = new PastField(this);
    past.use(List.of(new Track(id("medic"), List.of(first, second))));

    past.moveTo(START.minusSeconds(1), List.of());
    assertThat(past.units()).isEmpty();
    past.moveTo(START.plusSeconds(59), List.of());
    assertThat(past.units()).extracting(Unit::fix).containsExactly(first);
    past.moveTo(second.at(), List.of());
    assertThat(past.trails().get(0).fixes()).containsExactly(first, second);
    assertThat(past.staleAfter())
        .as("a unit that stands is noted once a minute")
        .isEqualTo(staleAfter().plusMinutes(1));
  }

  @Override
  public Collection<Unit> units() {
    return units.values();
  }

  @Override
  public List<Distress> alarms() {
    return alarms;
  }

  @Override
  public String nameOf(McDataId user) {
    return user.name();
  }

  @Override
  public Duration staleAfter() {
    return Duration.ofMinutes(5);
  }

  private void report(String name, double latitude, double longitude, boolean available) {
    Unit.Doing doing = new Unit.Doing(new Status(1, "Doing", available), id("group"), now);
    units.put(
        name,
        new Unit(
            id(name), new Fix(new Position(latitude, longitude), now), doing, List.of(), null));
    model.refresh();
  }

  private Pin pin(String name) {
    return model.pin(id(name)).orElseThrow();
  }

  private static McDataId id(String name) {
    return McDataId.of(name, "fire.test");
  }
}
