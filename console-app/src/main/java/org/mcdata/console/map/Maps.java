package org.mcdata.console.map;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.mcdata.console.field.AdHocSheet;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveField;
import org.mcdata.console.session.Session;
import org.mcdata.console.talk.Talk;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.UnitCriteria;
import org.mcdata.engine.model.field.Zone;
import org.mcdata.store.console.StoredMessage;

/** Puts the Map view together, and adds it to the frame with its actions. */
public final class Maps {
  private final Session session;
  private final Frame frame;
  private final Talk talk;
  private final Layers layers;
  private final MapModel model;
  private final MapPane pane;
  private final MapView view;
  private final Action show;

  public Maps(Session session, Frame frame, MapFiles files, Talk talk, InstantSource clock) {
    this.session = session;
    this.frame = frame;
    this.talk = talk;
    LiveField live = session.field();
    layers = new Layers(files.paths(), files.remember(), session.screen());
    model = new MapModel(FieldPicture.of(session), clock);
    pane = new MapPane("mapPane", model, layers);
    GoTo goTo = new GoTo(model, layers, frame.sheets());
    pane.handle(goTo::among, frame::tell);
    List<Action> tools = tools(goTo);
    Requests requests = new Requests(live, model, frame);
    List<Action> onChosen = new ArrayList<>(onUnit(requests));
    onChosen.addAll(onArea(requests));
    onChosen.addAll(onAnything(goTo));
    view = new MapView(model, pane, tools, onChosen);
    show = frame.addView("map", Icon.MAP, view, new SimpleIntegerProperty(), this::enter);
    frame.addActions(
        Stream.concat(tools.stream(), onChosen.stream())
            .map(action -> action.within(view))
            .toList());
    talk.addMessageAction(
        Action.of("messageOnMap", "Shortcut+Shift+L", this::showMessage)
            .when(
                talk.selectedMessage()
                    .map(message -> Payload.positionIn(message.sds().payloads()).isPresent())
                    .orElse(false)));
    live.onUnits(users -> changed());
    live.onChange(this::changed);
    live.onCrossing(crossing -> frame.tell(SidePanel.describe(crossing, model.field())));
    session.alarms().onChange(this::changed);
    session.state().onSituation(this::changed);
    changed();
    frame
        .sceneProperty()
        .subscribe(
            scene -> {
              if (scene == null) {
                layers.close();
              }
            });
  }

  /** Shows a unit, from any view, with the available units that are nearest to it. */
  public void show(McDataId user) {
    show(new Focus.OnUnit(user));
  }

  /** A second map of the same ground, for the past. */
  public TrackReplay replay() {
    return new TrackReplay(session, layers);
  }

  private void show(Focus focus) {
    frame.sheets().close();
    show.work().run();
    enter();
    model.goTo(focus);
  }

  private void showMessage() {
    StoredMessage message = talk.selectedMessage().getValue();
    String title = Words.of("map.fromMessage", model.field().nameOf(message.from()));
    Payload.positionIn(message.sds().payloads())
        .ifPresent(position -> show(new Focus.OnPoint(position, title)));
  }

  private void enter() {
    model.refresh();
    pane.requestFocus();
  }

  /** A map that is out of sight does no work. */
  private void changed() {
    layers.useServer(session.field().settings().tiles());
    if (view.getScene() != null) {
      model.refresh();
    }
  }

  private List<Action> tools(GoTo goTo) {
    Runnable zones =
        () -> {
          if (model.field().zones().isEmpty()) {
            frame.tell(Words.of("map.zone.none"));
          } else {
            frame.sheets().pick(Words.of("action.zones"), goTo.zones().toList());
          }
        };
    return List.of(
        Action.of("mapGoTo", "Shortcut+G", goTo::ask),
        Action.of("drawCircle", "F6", () -> sketch(true)),
        Action.of("drawPolygon", "F7", () -> sketch(false)),
        Action.of("zones", "Shortcut+E", zones),
        Action.of("mapAll", "Shortcut+0", pane::showAll),
        Action.of("zoomIn", "Shortcut+Up", () -> pane.zoom(1)),
        Action.of("zoomOut", "Shortcut+Down", () -> pane.zoom(-1)),
        Action.of("mapFiles", "Shortcut+L", new FileSheets(layers, model, frame)::open));
  }

  private List<Action> onUnit(Requests requests) {
    ObservableValue<Boolean> unit = whenever(() -> model.chosenUser().isPresent());
    ObservableValue<Boolean> placed = whenever(() -> model.chosenPin().isPresent());
    return List.of(
        Action.of(
                "mapWrite",
                "Shortcut+M",
                () -> model.chosenUser().map(Target.ToUser::new).ifPresent(talk::write))
            .when(unit),
        Action.of("mapFollow", "F3", model::toggleFollowing).when(placed),
        Action.of("mapAsk", "F4", () -> model.chosenUser().ifPresent(requests::askPosition))
            .when(unit),
        Action.of("mapTrack", "F5", () -> model.chosenUser().ifPresent(requests::toggleTrack))
            .when(placed));
  }

  private List<Action> onArea(Requests requests) {
    ObservableValue<Boolean> area = whenever(() -> model.focus().get() instanceof Focus.OnArea);
    ObservableValue<Boolean> zone = whenever(() -> model.chosenZone().isPresent());
    return List.of(
        Action.of("messageArea", "Shortcut+M", this::messageArea).when(area),
        Action.of("zoneSave", "Shortcut+S", () -> requests.saveZone(area()))
            .when(whenever(() -> area.getValue() && model.chosenZone().isEmpty())),
        Action.of("zoneWatch", "F3", () -> model.chosenZone().ifPresent(requests::toggleWatching))
            .when(zone),
        Action.of("zoneRemove", "Delete", () -> model.chosenZone().ifPresent(requests::remove))
            .when(zone));
  }

  private List<Action> onAnything(GoTo goTo) {
    ObservableValue<Boolean> position = whenever(() -> model.chosenPosition().isPresent());
    return List.of(
        Action.of("mapAround", "Shortcut+R", goTo::askRadius).when(position),
        Action.of(
                "sendPoint", "Shortcut+P", () -> model.chosenPosition().ifPresent(this::sendPoint))
            .when(position),
        Action.of("nextOnMap", "Alt+Down", model::nextAlarm)
            .when(
                whenever(
                    () ->
                        model.alarms().stream()
                            .anyMatch(
                                alarm -> !model.chosenUser().equals(Optional.of(alarm.user()))))),
        Action.of(
                "undoCorner",
                "Backspace",
                () -> model.sketch().set(model.sketch().get().minusLast()))
            .when(model.sketch().map(sketch -> !sketch.corners().isEmpty()).orElse(false)),
        Action.of("mapClear", "Esc", () -> model.choose(Focus.NOTHING))
            .when(model.focus().isNotEqualTo(Focus.NOTHING).or(model.sketch().isNotNull())));
  }

  private void sketch(boolean circle) {
    model.startSketch(circle);
    pane.requestFocus();
  }

  private Area area() {
    return ((Focus.OnArea) model.focus().get()).area();
  }

  private void messageArea() {
    Formation inside = Formation.matching(UnitCriteria.of(new UnitCriteria.Within(area())));
    AdHocSheet.open(
        session, frame, inside.named(model.chosenZone().map(Zone::name).orElse("")), talk::write);
  }

  /** Asks to whom, and leaves it in that composer for words to be added. */
  private void sendPoint(Position position) {
    Directory directory = session.state().directory();
    Stream<Target> groups =
        directory.groups().stream().map(group -> new Target.ToGroup(group.id()));
    Stream<Target> users =
        directory.users().stream()
            .map(Profile.Contact::id)
            .filter(id -> !id.equals(session.self()))
            .sorted(directory.byName())
            .map(Target.ToUser::new);
    frame
        .sheets()
        .pick(
            Words.of("map.sendTo", Coordinates.decimal(position)),
            Stream.concat(groups, users)
                .map(
                    to ->
                        new Choice(
                            to instanceof Target.ToGroup ? Icon.GROUP : Icon.USER,
                            directory.nameOf(to.id()),
                            session.field().aliasesOf(to.id()),
                            session.field().aliasesOf(to.id()),
                            () -> talk.attachPoint(to, position)))
                .toList());
  }

  private ObservableValue<Boolean> whenever(BooleanSupplier condition) {
    return Bindings.createBooleanBinding(condition::getAsBoolean, model.revision());
  }
}
