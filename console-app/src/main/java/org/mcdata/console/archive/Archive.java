package org.mcdata.console.archive;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.map.TrackReplay;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Times;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.StoredObject;

/** Puts the Archive view together. It asks the server for nothing until it is on show. */
public final class Archive {
  private static final Duration SHIFT = Duration.ofHours(12);
  private static final Duration AROUND = Duration.ofHours(1);

  private final Frame frame;
  private final InstantSource clock;
  private final Stores stores;
  private final Incident incident;
  private final IncidentSheets sheets;
  private final SearchView search;
  private final TimelineView timeline;
  private final BorderPane view = new BorderPane();

  /** {@code browser} opens an export, once the user has asked for that. */
  public Archive(Session session, Frame frame, Consumer<URI> browser, InstantSource clock) {
    this.frame = frame;
    this.clock = clock;
    stores = new Stores(session);
    incident = new Incident(session.messageStore());
    sheets = new IncidentSheets(session, frame, clock);
    Jobs jobs = new Jobs(frame, session.screen(), browser);
    Exports exports = new Exports(session, frame, jobs, clock);
    search =
        new SearchView(
            session,
            frame,
            stores,
            jobs,
            clock,
            Action.of("timeline", "Shortcut+T", this::chooseIncident)
                .when(stores.source().isNotNull()));
    timeline = new TimelineView(incident, stores, onIncident(exports));
    Label obstacle = Nodes.showing(stores.obstacle(), Nodes.paragraph("", "problem", "caveat"));
    obstacle.setId("archiveCaveat");
    view.setTop(obstacle);
    view.setCenter(search);
    view.setBottom(jobs);
    view.setMinSize(0, 0);
    frame.addView("archive", Icon.ARCHIVE, view, new SimpleIntegerProperty(), this::enter);
    add(search.actions(), search);
    add(timeline.actions(), timeline);
    add(jobs.actions(), view);
    frame.addActions(
        List.of(Action.of("storage", "Shortcut+Shift+K", () -> StorageSheet.open(session, frame))));
    view.sceneProperty().subscribe(timeline::pause);
    session
        .state()
        .link()
        .subscribe(
            (before, now) -> {
              if (view.getScene() != null) {
                stores.load();
                check();
              }
            });
    session
        .messageStore()
        .onChange(
            account -> {
              Source open =
                  timeline.getScene() == null
                      ? stores.source().get()
                      : incident.scope().get().record();
              if (view.getScene() != null && open != null && open.id().equals(account)) {
                check();
              }
            });
  }

  /** Lets the timeline show where the units were. */
  public void addTracks(TrackReplay tracks) {
    add(List.of(timeline.addTracks(tracks)), timeline);
  }

  /** The text of the search's selected result, or empty. */
  public ObservableValue<String> found() {
    return search.previewedText();
  }

  private List<Action> onIncident(Exports exports) {
    Runnable export =
        () -> {
          Incident.Scope scope = incident.scope().get();
          exports.ask(
              Words.of("timeline.title", scope.title()), scope.record(), scope.criteria(), "");
        };
    return List.of(
        Action.of("otherIncident", "Shortcut+T", this::chooseIncident),
        Action.of("holds", "F4", () -> sheets.holds(incident.scope().get(), this::showHeld)),
        Action.of("exportTimeline", "Shortcut+E", export),
        Action.of("leaveTimeline", "Esc", () -> show(search)));
  }

  private void add(List<Action> actions, Node within) {
    frame.addActions(actions.stream().map(action -> action.within(within)).toList());
    actions.stream()
        .filter(action -> !action.id().startsWith("scrub"))
        .forEach(frame::ignoreRepeats);
  }

  private void enter() {
    stores.load();
    show(view.getCenter());
  }

  private void show(Node part) {
    timeline.pause();
    view.setCenter(part);
    part.applyCss();
    if (part.equals(search)) {
      search.enter();
    } else {
      timeline.enter();
    }
    check();
  }

  private void check() {
    if (search.getScene() != null) {
      search.check();
    } else {
      incident.check();
    }
  }

  /** Suggests the incident on show, or the hours around the selected message, or the last shift. */
  private void chooseIncident() {
    Source record =
        stores.all().stream()
            .filter(source -> source.kind() == Source.Kind.RECORD)
            .findFirst()
            .orElse(null);
    if (record == null) {
      frame.tell(Words.of("timeline.noRight"));
      return;
    }
    Incident.Scope shown = timeline.getScene() == null ? null : incident.scope().get();
    StoredObject hit = shown == null ? search.previewed() : null;
    Set<McDataId> groups = Set.of();
    Times.Span span = new Times.Span(clock.instant().minus(SHIFT), null);
    if (shown != null) {
      groups = shown.all() ? Set.of() : shown.groupIds();
      span = new Times.Span(shown.from(), shown.until());
    } else if (hit != null) {
      groups = Set.of(hit.to().id());
      Instant end = hit.at().plus(AROUND);
      span = new Times.Span(hit.at().minus(AROUND), end.isBefore(clock.instant()) ? end : null);
    }
    sheets.choose(
        record,
        stores.accounts().getValue().recorded(),
        groups,
        span,
        scope -> open(scope, hit == null ? Instant.MAX : hit.at()));
  }

  private void showHeld(Hold hold) {
    List<Party> groups =
        stores.accounts().getValue().recorded().stream()
            .filter(group -> hold.groups().isEmpty() || hold.groups().contains(group.id()))
            .toList();
    if (groups.isEmpty()) {
      frame.tell(Words.of("timeline.noRight"));
    } else {
      open(
          new Incident.Scope(
              incident.scope().get().record(),
              groups,
              hold.groups().isEmpty(),
              hold.from(),
              hold.until()),
          Instant.MAX);
    }
  }

  private void open(Incident.Scope scope, Instant moment) {
    timeline.open(scope, moment);
    show(timeline);
  }
}
