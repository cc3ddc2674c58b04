package org.mcdata.console.field;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.TemporaryGroup;

/**
 * The status board with its filter and its actions, beside the groups that a unit can be dropped
 * on.
 */
final class BoardView extends HBox {
  private static final Duration TICK = Duration.ofSeconds(1);

  private final Session session;
  private final Frame frame;
  private final StatusBoard board;
  private final Consumer<Target> talk;
  private final BoardTable table;
  private final TextField filter = Nodes.named("unitFilter", new TextField());
  private final List<Action> actions;

  BoardView(
      Session session,
      Frame frame,
      StatusBoard board,
      Affiliating affiliating,
      Consumer<Target> talk,
      Consumer<McDataId> map) {
    this.session = session;
    this.frame = frame;
    this.board = board;
    this.talk = talk;
    table = new BoardTable(session, board, this::write);
    BooleanBinding any = Bindings.isNotEmpty(table.getSelectionModel().getSelectedIndices());
    Action write = Action.of("messageUnits", "Enter", this::write).when(any);
    Action affiliate =
        Action.of("affiliateUnits", "F4", () -> affiliating.ask(table.selected())).when(any);
    Action checked = Action.of("checkedUnits", "F6", this::checked).when(any);
    Action locate =
        Action.of("unitOnMap", "Shortcut+Shift+L", () -> map.accept(table.selected().get(0)))
            .when(Bindings.size(table.getSelectionModel().getSelectedIndices()).isEqualTo(1));
    Action again = Action.of("sortAgain", "F5", table::sort).when(board.outOfOrder());
    Action silent =
        Action.of("silentFirst", "F7", () -> table.sortBy(StatusBoard.Column.HEARD, false))
            .when(board.silent().greaterThan(0));
    Action sort = Action.of("sortUnits", "Alt+S", this::pickColumn);
    actions =
        List.of(
            write,
            locate,
            affiliate,
            checked,
            again,
            silent,
            sort,
            Action.of("findUnit", "Shortcut+F", filter::requestFocus),
            Action.of("clearUnits", "Esc", this::clear));

    Button count = Nodes.unfocused(silent.buttonWhileEnabled());
    count.textProperty().bind(board.silent().map(number -> Words.of("board.silent", number)));
    Label summary = Nodes.showing(board.summary(), Nodes.label("", "muted", "detail"));
    summary.setId("boardSummary");
    setUpFilter();
    VBox main =
        new VBox(
            Nodes.row(
                "board-head",
                Nodes.wide(new VBox(Nodes.label(Words.of("board.title"), "title"), summary)),
                count,
                filter),
            Nodes.showing(board.caveat(), Nodes.paragraph("", "problem", "caveat")),
            Nodes.tall(table),
            Nodes.row(
                "result-foot",
                Nodes.unfocused(write.button()),
                Nodes.unfocused(locate.button()),
                Nodes.unfocused(affiliate.button()),
                Nodes.unfocused(checked.button()),
                Nodes.wide(new Region()),
                Nodes.unfocused(Nodes.styled(again.buttonWhileEnabled(), "accent")),
                Nodes.unfocused(sort.button())));
    main.setPrefWidth(0);
    table.setPrefHeight(0);
    getChildren().addAll(Nodes.wide(main), groups(affiliating));
    Nodes.every(TICK, this, board::refresh);
  }

  List<Action> actions() {
    return actions;
  }

  /** The view has come on show, so nobody has been reading it. */
  void enter() {
    table.getSelectionModel().clearSelection();
    board.arrange();
    table.requestFocus();
  }

  private void setUpFilter() {
    filter.setPromptText(Words.of("board.prompt"));
    filter
        .textProperty()
        .subscribe((before, now) -> table.keepingSelection(() -> board.filter(now)));
    filter.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
            event.consume();
            table.requestFocus();
            table.getSelectionModel().clearAndSelect(0);
            table.scrollTo(0);
          }
        });
  }

  private Node groups(Affiliating affiliating) {
    ObservableList<Map.Entry<McDataId, String>> groups = FXCollections.observableArrayList();
    Runnable refresh =
        () -> {
          Directory directory = session.state().directory();
          Lists.update(
              groups,
              directory.groups().stream()
                  .map(Profile.GroupView::id)
                  .filter(affiliating::takesDrops)
                  .sorted(
                      Comparator.comparing(TemporaryGroup::isTemporary)
                          .thenComparing(directory.byName()))
                  .map(id -> Map.entry(id, directory.nameOf(id)))
                  .toList());
        };
    session.state().onSituation(refresh);
    session.field().onChange(refresh);
    refresh.run();
    ListView<Map.Entry<McDataId, String>> list =
        Lists.of(
            "dropGroups",
            groups,
            group -> {
              Icon icon = TemporaryGroup.isTemporary(group.getKey()) ? Icon.TEMPORARY : Icon.GROUP;
              return affiliating.dropOn(
                  Nodes.row("conversation", icon.node(), Nodes.wide(Nodes.label(group.getValue()))),
                  group.getKey());
            },
            Map.Entry::getValue);
    VBox panel =
        Nodes.column(
            "board-side",
            Nodes.column(
                "panel-head",
                Nodes.label(Words.of("board.groups"), "title"),
                Nodes.paragraph(Words.of("board.drag"), "muted", "detail")),
            Nodes.tall(Nodes.unfocused(list)));
    return Nodes.shownWhen(Bindings.isNotEmpty(groups), Nodes.styled(panel, "side-panel"));
  }

  /** One unit is written to directly, and several as an ad hoc group. */
  private void write() {
    List<McDataId> others =
        table.selected().stream().filter(user -> !user.equals(session.self())).toList();
    if (others.size() == 1) {
      talk.accept(new Target.ToUser(others.get(0)));
    } else if (!others.isEmpty()) {
      AdHocSheet.open(session, frame, Formation.ofUsers(Set.copyOf(others)), talk);
    }
  }

  private void checked() {
    board.checked(table.selected());
    frame.tell(
        Words.of("told.checked", FieldWords.names(session.state().directory(), table.selected())));
  }

  private void pickColumn() {
    frame
        .sheets()
        .pick(
            Words.of("action.sortUnits"),
            Stream.of(StatusBoard.Column.values())
                .map(
                    column ->
                        new Choice(
                            Icon.DOWN,
                            Words.of("board.column", column),
                            "",
                            () -> table.turnTo(column)))
                .toList());
  }

  private void clear() {
    if (table.getSelectionModel().isEmpty()) {
      filter.clear();
    }
    table.getSelectionModel().clearSelection();
    table.requestFocus();
  }
}
