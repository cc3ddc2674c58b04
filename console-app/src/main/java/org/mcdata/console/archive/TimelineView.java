package org.mcdata.console.archive;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.map.Distress;
import org.mcdata.console.map.TrackReplay;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Times;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.StoredObject;

/** An incident from start to end. What had not yet happened at the scrubber's moment is dimmed. */
final class TimelineView extends VBox {
  private static final Duration TICK = Duration.ofMillis(100);
  private static final PseudoClass LATER = PseudoClass.getPseudoClass("later");

  private final Incident incident;
  private final Replay replay;
  private final ListView<StoredObject> list;
  private final VBox standing = Nodes.column("standing");
  private final List<Action> actions = new ArrayList<>();
  private final HBox body;
  private final HBox controls;
  private List<Distress> inAlarm = List.of();
  private @Nullable Instant landing;
  private boolean following;

  /** {@code general} get a button in the head. */
  TimelineView(Incident incident, Stores stores, List<Action> general) {
    this.incident = incident;
    replay = new Replay(incident);
    list = entries(stores);
    Label title =
        Nodes.showing(
            incident
                .scope()
                .map(scope -> Words.of("timeline.title", Scripts.legible(scope.title())))
                .orElse(""),
            Nodes.label("", "title"));
    Label summary = Nodes.label("", "muted", "detail");
    summary.setId("timelineSummary");
    summary
        .textProperty()
        .bind(Bindings.createStringBinding(this::summary, incident.scope(), incident.entries()));
    HBox head =
        Nodes.row(
            "conversation-head",
            Nodes.wide(new VBox(title, summary)),
            Nodes.row("answers", general.stream().map(Action::button).toArray(Node[]::new)));
    standing.setId("standing");
    ScrollPane scroll = new ScrollPane(standing);
    scroll.setFitToWidth(true);
    Label moment = Nodes.showing(replay.moment().map(Times::full), Nodes.label("", "title"));
    moment.setId("moment");
    Label count = Nodes.label("", "muted", "detail");
    count
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    Words.of(
                        "timeline.happened", replay.happened().get(), incident.entries().size()),
                replay.happened(),
                incident.entries()));
    body =
        new HBox(
            Nodes.wide(list),
            Nodes.styled(
                Nodes.column(
                    "side-panel", Nodes.column("panel-head", moment, count), Nodes.tall(scroll)),
                "approvals"));
    body.setPrefHeight(0);
    body.setMinHeight(0);
    controls = controls();
    getChildren()
        .addAll(
            head,
            Nodes.showing(incident.caveat(), Nodes.paragraph("", "problem", "caveat")),
            Nodes.tall(body),
            controls);
    actions.addAll(general);
    replay.happened().subscribe(this::follow);
    incident
        .loading()
        .subscribe(
            loading -> {
              if (!loading && landing != null) {
                replay.moveTo(landing);
                landing = null;
                follow();
              }
            });
    Nodes.every(TICK, this, () -> replay.tick(TICK));
  }

  List<Action> actions() {
    return actions;
  }

  /** Opens at that moment, or as near as there is an entry. */
  void open(Incident.Scope scope, Instant moment) {
    landing = null;
    incident.open(scope);
    landing = moment;
    follow();
  }

  void enter() {
    list.requestFocus();
  }

  void pause() {
    replay.pause();
  }

  /** Gives the action that puts the map in the place of the side panel, and takes it away again. */
  Action addTracks(TrackReplay tracks) {
    BooleanProperty shown = new SimpleBooleanProperty();
    Runnable sync =
        () -> {
          if (shown.get()
              && !incident.entries().isEmpty()
              && !replay.moment().get().isBefore(replay.start())) {
            tracks.show(replay.start(), replay.end(), replay.moment().get(), inAlarm);
          }
        };
    Label moment =
        Nodes.showing(replay.moment().map(Times::full), Nodes.label("", "title", "map-row"));
    tracks.getChildren().add(0, moment);
    Nodes.shownWhen(shown.not(), body.getChildren().get(1));
    body.getChildren().add(Nodes.shownWhen(shown, Nodes.wide(tracks)));
    list.setPrefWidth(0);
    incident.scope().subscribe(scope -> tracks.forget());
    replay.moment().subscribe(time -> sync.run());
    replay.happened().subscribe(count -> sync.run());
    Action toggle =
        Action.of(
            "replayTracks",
            "Shortcut+M",
            () -> {
              shown.set(!shown.get());
              tracks.forget();
              sync.run();
            });
    controls.getChildren().add(toggle.button());
    return toggle;
  }

  private HBox controls() {
    ObservableValue<Boolean> any = Bindings.isNotEmpty(incident.entries());
    Action play = Action.of("play", "Space", replay::toggle).when(any);
    Action speed = Action.of("speed", "F3", replay::nextSpeed);
    actions.addAll(
        List.of(
            play,
            speed,
            Action.of("scrubBack", "Left", () -> scrub(-0.01)).when(any),
            Action.of("scrubOn", "Right", () -> scrub(0.01)).when(any)));
    Button button = Nodes.styled(play.button(), "accent", "play");
    button
        .textProperty()
        .bind(
            replay.playing().map(playing -> Words.of(playing ? "timeline.pause" : "button.play")));
    Button pace = Nodes.styled(speed.button(), "play");
    pace.textProperty().bind(replay.speed().map(times -> Words.of("timeline.speed", times)));
    return Nodes.row(
        "replay",
        button,
        pace,
        end(replay::start),
        Nodes.wide(new Scrubber(replay, incident.entries())),
        end(replay::end));
  }

  private Node end(Supplier<Instant> time) {
    return Nodes.showing(
        Bindings.createStringBinding(
            () -> incident.entries().isEmpty() ? "" : Times.brief(time.get()), incident.entries()),
        Nodes.whole("", "muted", "detail"));
  }

  private void scrub(double share) {
    replay.seek(replay.shareOf(replay.moment().get()) + share);
  }

  private ListView<StoredObject> entries(Stores stores) {
    ListView<StoredObject> entries =
        Lists.of(
            "incident",
            incident.entries(),
            entry -> Entries.columns(entry, stores.directory()),
            entry -> ObjectWords.spoken(entry, stores.directory()));
    Callback<ListView<StoredObject>, ListCell<StoredObject>> plain = entries.getCellFactory();
    entries.setCellFactory(
        view -> {
          ListCell<StoredObject> cell = plain.call(view);
          cell.indexProperty()
              .flatMap(
                  index ->
                      replay.happened().map(happened -> index.intValue() >= happened.intValue()))
              .subscribe(later -> cell.pseudoClassStateChanged(LATER, later));
          return cell;
        });
    entries.setPlaceholder(
        Nodes.showing(
            incident
                .loading()
                .flatMap(
                    loading ->
                        incident
                            .caveat()
                            .map(
                                caveat ->
                                    loading
                                        ? Words.of("archive.searching")
                                        : caveat.isEmpty() ? Words.of("timeline.empty") : "")),
            Nodes.paragraph("", "muted", "placeholder")));
    entries
        .getSelectionModel()
        .selectedIndexProperty()
        .subscribe(
            index -> {
              if (!following
                  && index.intValue() >= 0
                  && index.intValue() < incident.entries().size()) {
                replay.showEntry(index.intValue());
              }
            });
    return entries;
  }

  private void follow() {
    int last = replay.happened().get() - 1;
    if (last != list.getSelectionModel().getSelectedIndex()) {
      following = true;
      list.getSelectionModel().clearAndSelect(last);
      list.getFocusModel().focus(last);
      following = false;
      // With what led up to it, if there is room.
      list.scrollTo(Math.max(0, last - 8));
      Lists.reveal(list, last);
    }
    Situation situation = incident.after(last + 1);
    inAlarm =
        situation.alarms().stream()
            .map(
                alarm ->
                    new Distress(alarm.who().id(), alarm.urgency(), false, !alarm.active(), null))
            .toList();
    standing.getChildren().setAll(Nodes.label(Words.of("timeline.alarms"), "heading"));
    addAll(
        situation.alarms().stream()
            .map(
                alarm ->
                    card(
                        alarm.urgency(),
                        alarm.who(),
                        Words.of(
                            "timeline.raised",
                            ObjectWords.name(alarm.where()),
                            Times.brief(alarm.since())),
                        Words.of(
                            "pair",
                            Words.of(alarm.active() ? "alarm.active" : "alarm.ended"),
                            alarm.owner() == null
                                ? Words.of("alarm.unacknowledged")
                                : Words.of("alarm.acknowledged", ObjectWords.name(alarm.owner())))))
            .toList());
    standing.getChildren().add(Nodes.label(Words.of("timeline.states"), "heading"));
    addAll(
        situation.states().stream()
            .map(
                state ->
                    card(
                        state.urgency(),
                        state.group(),
                        Words.of("span.since", Times.brief(state.since()))))
            .toList());
  }

  private void addAll(List<Node> cards) {
    standing
        .getChildren()
        .addAll(
            cards.isEmpty() ? List.of(Nodes.label(Words.of("timeline.none"), "nothing")) : cards);
  }

  private static Node card(Urgency urgency, Party who, String... facts) {
    VBox card =
        Nodes.column(
            "request",
            Nodes.row("top", Marks.of(urgency), Nodes.label(ObjectWords.name(who), "strong")));
    Stream.of(facts).forEach(fact -> card.getChildren().add(Nodes.paragraph(fact, "detail")));
    return card;
  }

  private String summary() {
    Incident.Scope scope = incident.scope().get();
    return scope == null
        ? ""
        : Words.of(
            "timeline.summary",
            new Times.Span(scope.from(), scope.until()).describe(),
            incident.entries().size());
  }
}
