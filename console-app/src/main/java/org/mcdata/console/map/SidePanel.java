package org.mcdata.console.map;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Zone;

/** Says what is chosen on the map and what can be done with it, over the units that bear on it. */
final class SidePanel extends VBox {
  private static final int CROSSINGS_SHOWN = 3;

  private final MapModel model;
  private final Label mark = Marks.of(Urgency.NORMAL);
  private final Label title = Nodes.label("", "title");
  private final StringProperty facts = new SimpleStringProperty("");
  private final Label heading = Nodes.label("", "heading");
  private final Label empty = Nodes.paragraph("", "muted", "placeholder");
  private final ObservableList<McDataId> listed = FXCollections.observableArrayList();
  private final ListView<McDataId> list = Nodes.named("mapUnits", new ListView<>(listed));
  private final StringProperty crossings = new SimpleStringProperty("");
  private final Map<String, String> sortKeys = new HashMap<>();

  SidePanel(MapModel model, List<Action> actions) {
    this.model = model;
    FlowPane buttons = Nodes.styled(new FlowPane(), "message-actions");
    buttons.setMinHeight(USE_PREF_SIZE);
    actions.forEach(
        action -> buttons.getChildren().add(Nodes.unfocused(action.buttonWhileEnabled())));
    VBox head =
        Nodes.column(
            "panel-head",
            mark,
            title,
            Nodes.showing(facts, Nodes.paragraph("", "detail")),
            buttons);
    head.setId("mapFacts");
    head.setMinHeight(USE_PREF_SIZE);
    heading.setId("mapHeading");
    list.setPlaceholder(empty);
    list.setMinHeight(0);
    list.setCellFactory(view -> new Row());
    list.setOnKeyPressed(
        event -> {
          McDataId user = list.getSelectionModel().getSelectedItem();
          if (event.getCode() == KeyCode.ENTER && user != null) {
            model.goTo(new Focus.OnUnit(user));
          }
        });
    VBox news =
        Nodes.column(
            "map-crossings",
            Nodes.label(Words.of("map.crossings"), "heading"),
            Nodes.showing(crossings, Nodes.label("", "nothing", "detail")));
    news.setId("mapCrossings");
    news.setMinHeight(USE_PREF_SIZE);
    getStyleClass().addAll("side-panel", "map-panel");
    getChildren()
        .addAll(head, heading, Nodes.tall(list), Nodes.shownWhen(crossings.isNotEmpty(), news));
    model.revision().subscribe(revision -> show());
    model.sketch().subscribe(sketch -> show());
  }

  static String describe(Zone.Crossing crossing, FieldPicture field) {
    return Words.of(
        crossing.entered() ? "map.entered" : "map.left",
        field.nameOf(crossing.user()),
        Scripts.legible(crossing.zoneName()));
  }

  private static String describe(Area area) {
    return area instanceof Area.Circle circle
        ? Words.of("map.circle", Coordinates.distance(circle.metres()))
        : Words.of("map.polygon", ((Area.Polygon) area).corners().size());
  }

  private void show() {
    Focus focus = model.focus().get();
    Sketch sketch = model.sketch().get();
    Marks.show(mark, model.chosenUser().map(this::urgencyOf).orElse(Urgency.NORMAL));
    if (focus instanceof Focus.OnArea chosen) {
      showArea(chosen.area());
    } else if (focus instanceof Focus.OnUnit unit) {
      title.setText(model.field().nameOf(unit.user()));
      facts.set(model.chosenPin().map(this::factsOf).orElseGet(() -> Words.of("map.noPosition")));
      showNearest();
    } else if (focus instanceof Focus.OnPoint point) {
      title.setText(point.title());
      facts.set(
          Coordinates.decimal(point.position()) + '\n' + Coordinates.inMinutes(point.position()));
      showNearest();
    } else {
      String id =
          sketch == null ? "map.idle" : sketch.circle() ? "map.drawCircle" : "map.drawPolygon";
      title.setText(Words.of(id));
      facts.set(Words.of(id + ".help"));
      list(Words.of("map.all", model.pins().size()), "map.all.none", byName(model.pins()));
    }
    List<Zone.Crossing> all = model.field().crossings();
    crossings.set(
        IntStream.rangeClosed(1, Math.min(CROSSINGS_SHOWN, all.size()))
            .mapToObj(back -> all.get(all.size() - back))
            .map(
                crossing ->
                    Words.briefTime(crossing.fix().at()) + "  " + describe(crossing, model.field()))
            .collect(Collectors.joining("\n")));
  }

  private void showArea(Area area) {
    List<Pin> inside = model.inside(area);
    long stale = inside.stream().filter(Pin::stale).count();
    Optional<Zone> zone = model.chosenZone();
    title.setText(zone.map(saved -> Scripts.legible(saved.name())).orElseGet(() -> describe(area)));
    facts.set(
        Stream.concat(
                zone.stream()
                    .map(
                        saved ->
                            describe(area)
                                + '\n'
                                + Words.of(saved.watched() ? "map.watched" : "map.unwatched")),
                stale == 0 ? Stream.empty() : Stream.of(Words.of("map.staleInside", stale)))
            .collect(Collectors.joining("\n")));
    list(Words.of("map.inside", inside.size()), "map.inside.none", byName(inside));
  }

  private void showNearest() {
    list(
        Words.of("map.nearest"),
        model.chosenPosition().isPresent() ? "map.nearest.none" : "map.nearest.unknown",
        model.nearestAvailable());
  }

  private String factsOf(Pin pin) {
    return Stream.of(
            pin.ended() ? Words.of("map.callEnded") : "",
            pin.aliases(),
            pin.status(),
            Words.of(
                pin.stale() ? "map.fixStale" : "map.fix",
                Words.time(pin.fix().at()),
                pin.age(model.now())),
            Coordinates.decimal(pin.fix().position()),
            model.following().get() ? Words.of("map.following") : "")
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private Urgency urgencyOf(McDataId user) {
    return model.alarms().stream()
        .filter(alarm -> alarm.user().equals(user))
        .map(Distress::urgency)
        .findFirst()
        .orElse(Urgency.NORMAL);
  }

  private List<Pin> byName(Collection<Pin> pins) {
    return pins.stream()
        .sorted(
            Pin.GRAVEST_FIRST.thenComparing(
                pin -> sortKeys.computeIfAbsent(pin.name(), Words::sortKey)))
        .toList();
  }

  private void list(String what, String ifNone, List<Pin> pins) {
    heading.setText(what);
    empty.setText(Words.of(ifNone));
    List<McDataId> users = pins.stream().map(Pin::user).toList();
    if (!users.equals(listed)) {
      McDataId selected = list.getSelectionModel().getSelectedItem();
      listed.setAll(users);
      if (selected != null && users.contains(selected)) {
        list.getSelectionModel().select(selected);
      }
    }
  }

  /** It keeps its labels and changes their text, since the ages move every second. */
  private final class Row extends ListCell<McDataId> {
    private final Label urgency = Marks.of(Urgency.NORMAL);
    private final Label name = Nodes.label("", "strong");
    private final Label way = Nodes.whole("");
    private final Label detail = Nodes.label("", "muted", "detail");
    private final VBox lines =
        Nodes.column("map-row", Nodes.row("top", urgency, Nodes.wide(name), way), detail);
    private Urgency marked = Urgency.NORMAL;

    Row() {
      setPrefWidth(0);
      model.revision().when(sceneProperty().isNotNull()).subscribe(revision -> fill());
      setOnMouseClicked(
          event -> {
            if (getItem() != null) {
              model.goTo(new Focus.OnUnit(getItem()));
            }
          });
    }

    @Override
    protected void updateItem(@Nullable McDataId user, boolean none) {
      super.updateItem(user, none);
      fill();
    }

    private void fill() {
      Pin pin = getItem() == null ? null : model.pin(getItem()).orElse(null);
      setGraphic(pin == null ? null : lines);
      if (pin != null) {
        if (marked != pin.urgency()) {
          marked = pin.urgency();
          Marks.show(urgency, marked);
        }
        name.setText(pin.title());
        way.setText(
            model
                .chosenPosition()
                .map(from -> Coordinates.way(from, pin.fix().position()))
                .orElse(""));
        detail.setText(pin.detail(model.now()));
        setAccessibleText(
            Marks.spoken(
                marked, String.join(", ", name.getText(), way.getText(), detail.getText())));
      }
    }
  }
}
