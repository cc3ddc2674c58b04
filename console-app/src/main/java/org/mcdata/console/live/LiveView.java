package org.mcdata.console.live;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Permission;

/** What is in progress, above what has ended, with the actions on the selected rows. */
final class LiveView extends VBox {
  private static final Duration TICK = Duration.ofMillis(500);

  /** A pointer that has lain still for longer was only left there. */
  private static final Duration POINTING = Duration.ofSeconds(20);

  private final Session session;
  private final Listing listing;
  private final RowTable running;
  private final RowTable ended;
  private final ReleaseSheets sheets;
  private final BooleanProperty canAct = new SimpleBooleanProperty();
  private final BooleanProperty anySelected = new SimpleBooleanProperty();
  private final BooleanProperty managesLinks = new SimpleBooleanProperty();
  private final BooleanProperty oneLink = new SimpleBooleanProperty();
  private final Label empty = Nodes.paragraph("", "muted", "placeholder");
  private final List<Action> actions;
  private Instant pointedUntil = Instant.MIN;

  /** {@code pointedAt} is told of a row that has become the only one selected. */
  LiveView(Session session, Frame frame, Listing listing, Consumer<Communication> pointedAt) {
    this.session = session;
    this.listing = listing;
    running = new RowTable("running", listing.running());
    ended = new RowTable("ended", listing.ended());
    running.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    running
        .getSelectionModel()
        .getSelectedItems()
        .addListener(
            (ListChangeListener<Row>)
                change -> {
                  enable();
                  if (selected().size() == 1) {
                    pointedAt.accept(selected().get(0));
                  }
                });
    running.setPlaceholder(empty);
    running.setPrefHeight(0);
    running.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          // The table's own focus starts on the first row, which the arrow would pass over.
          if (event.getCode() == KeyCode.DOWN && !anySelected.get() && !event.isShortcutDown()) {
            running.getSelectionModel().selectFirst();
            event.consume();
          }
        });
    ended.setPlaceholder(Nodes.label(Words.of("alarms.closed.none"), "muted"));
    ended.prefHeightProperty().bind(heightProperty().multiply(0.3));
    ended.focusedProperty().subscribe(focused -> ended.getSelectionModel().clearSelection());

    sheets = new ReleaseSheets(session, frame, this::clearSelection);
    Action warn = Action.of("warn", "F3", () -> sheets.warn(selected())).when(canAct);
    Action release = Action.of("release", "F6", () -> sheets.release(selected())).when(canAct);
    LinkSheets links = new LinkSheets(session, frame);
    Action startLink = Action.of("startLink", "Alt+L", links::start).when(managesLinks);
    Action priority =
        Action.of("linkPriority", "Alt+P", () -> links.prioritise(selected().get(0))).when(oneLink);
    actions =
        List.of(
            warn,
            release,
            startLink,
            priority,
            Action.of("clearSelection", "Esc", this::clearSelection).when(anySelected));
    getChildren().addAll(parts(warn, release, startLink, priority));
    addEventFilter(InputEvent.ANY, event -> pointedUntil = Instant.now().plus(POINTING));
    session.traffic().onChange(this::refresh);
    Nodes.every(TICK, this, this::refresh);
  }

  private List<Node> parts(Action warn, Action release, Action startLink, Action priority) {
    Label summary = Nodes.label("", "muted", "detail");
    summary.setId("liveSummary");
    summary.textProperty().bind(listing.summary());
    Label caveat = Nodes.showing(listing.caveat(), Nodes.paragraph("", "problem"));
    caveat.setId("liveCaveat");
    setMinWidth(0);
    return List.of(
        Nodes.row(
            "conversation-head",
            Nodes.wide(new VBox(Nodes.label(Words.of("live.title"), "title"), summary)),
            Nodes.row("answers", warn.button(), release.button())),
        caveat,
        Nodes.tall(running),
        Nodes.shownWhen(
            managesLinks, Nodes.row("link-actions", startLink.button(), priority.button())),
        Nodes.label(Words.of("live.ended"), "heading"),
        ended);
  }

  List<Action> actions() {
    return actions;
  }

  ReleaseSheets sheets() {
    return sheets;
  }

  /** The view has come on show. */
  void enter() {
    clearSelection();
    listing.tidy();
    refresh();
    running.requestFocus();
  }

  private void refresh() {
    if (getScene() != null) {
      boolean inUse = (isHover() || ended.isFocused()) && Instant.now().isBefore(pointedUntil);
      listing.refresh(anySelected.get() || inUse);
      empty.setText(
          Words.of(session.traffic().isCurrent() ? "live.empty" : "live.emptyAndUnknown"));
      enable();
    }
  }

  private void enable() {
    anySelected.set(!running.getSelectionModel().isEmpty());
    managesLinks.set(
        session.state().directory().hasProfile()
            && session.state().directory().may(Permission.MANAGE_IP_LINKS));
    oneLink.set(
        managesLinks.get()
            && selected().size() == 1
            && selected().get(0).kind() == Communication.Kind.IP_LINK);
    canAct.set(
        !selected().isEmpty()
            && session.state().directory().may(Permission.RELEASE_COMMUNICATIONS));
  }

  private List<Communication> selected() {
    return running.getSelectionModel().getSelectedItems().stream()
        .filter(row -> row != null && !row.isOver())
        .map(Row::communication)
        .toList();
  }

  private void clearSelection() {
    running.getSelectionModel().clearSelection();
  }
}
