package org.mcdata.console.map;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Picker;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.field.Area;

/** The sheets that find a place, or a distance around one. */
final class GoTo {
  private static final List<Integer> USUAL_METRES = List.of(500, 100, 250, 1_000, 2_000, 5_000);
  private static final int MAX_PLACES = 5_000;

  private final MapModel model;
  private final Layers layers;
  private final Sheets sheets;

  GoTo(MapModel model, Layers layers, Sheets sheets) {
    this.model = model;
    this.layers = layers;
    this.sheets = sheets;
  }

  /** Coordinates are shown as they were understood before the map goes there. */
  void ask() {
    List<Choice> known = known();
    StringProperty why = new SimpleStringProperty("");
    Picker picker =
        new Picker(
            Words.of("map.goTo.prompt"),
            typed -> {
              List<Choice> found = new ArrayList<>();
              try {
                Position position = Coordinates.parse(typed);
                found.add(
                    point(
                        position,
                        Coordinates.decimal(position),
                        Coordinates.inMinutes(position),
                        Words.of("map.point")));
              } catch (Problem e) {
                why.set(Words.explain(e));
              }
              found.addAll(Choice.matching(typed, known));
              return found;
            },
            sheets::close);
    why.subscribe(picker::setEmptyText);
    sheets.open(Words.of("action.mapGoTo"), picker);
  }

  void among(Cluster crowd) {
    sheets.pick(Words.of("map.crowd", crowd.pins().size()), units(crowd.pins()).toList());
  }

  /** A circle around what is chosen, or else around the middle of the map. */
  void askRadius() {
    Position centre = model.chosenPosition().orElse(model.viewport().get().centre().position());
    Picker picker =
        new Picker(
            Words.of("map.radius.prompt"),
            typed ->
                (typed.isBlank()
                        ? USUAL_METRES.stream().mapToDouble(metres -> metres)
                        : Coordinates.metres(typed).stream())
                    .filter(metres -> metres >= 1 && metres <= Area.Circle.MAX_METRES)
                    .mapToObj(metres -> within(new Area.Circle(centre, metres)))
                    .toList(),
            sheets::close);
    picker.setEmptyText(
        Words.of("map.radius.unread", Coordinates.distance(Area.Circle.MAX_METRES)));
    sheets.open(Words.of("map.radius.title", Coordinates.decimal(centre)), picker);
  }

  private Choice within(Area.Circle circle) {
    return new Choice(
        Icon.ZONE,
        Coordinates.distance(circle.metres()),
        Words.of("map.inside", model.inside(circle).size()),
        () -> model.goTo(new Focus.OnArea(circle, null)));
  }

  Stream<Choice> zones() {
    return model.field().zones().stream()
        .sorted(Comparator.comparing(zone -> Words.sortKey(zone.name())))
        .map(
            zone ->
                new Choice(
                    Icon.ZONE,
                    zone.name(),
                    Words.of(
                        zone.watched() ? "map.zone.watched" : "map.zone.unwatched",
                        model.inside(zone.area()).size()),
                    () -> model.goTo(new Focus.OnArea(zone.area(), zone.id()))));
  }

  private List<Choice> known() {
    Stream<Choice> places =
        layers.all(Overlay.class).stream()
            .flatMap(Overlay::names)
            .filter(name -> !name.text().isEmpty())
            .limit(MAX_PLACES)
            .sorted(Comparator.comparing(Overlay.Name::text))
            .map(name -> point(name.spot().position(), name.text(), "", name.text()));
    return Stream.of(units(model.pins()), zones(), places).flatMap(some -> some).toList();
  }

  private Stream<Choice> units(Collection<Pin> pins) {
    return pins.stream()
        .map(pin -> Map.entry(Words.sortKey(pin.name()), pin))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .map(
            pin ->
                new Choice(
                    Icon.USER,
                    pin.title(),
                    pin.detail(model.now()),
                    () -> model.goTo(new Focus.OnUnit(pin.user()))));
  }

  private Choice point(Position position, String title, String detail, String name) {
    return new Choice(
        Icon.LOCATION, title, detail, () -> model.goTo(new Focus.OnPoint(position, name)));
  }
}
