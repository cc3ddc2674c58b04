package org.mcdata.console.field;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Tables;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;

/** The status board's table. A row holds only an ID, so only the cells in sight cost anything. */
final class BoardTable extends TableView<McDataId> {
  private static final PseudoClass FLAGGED = PseudoClass.getPseudoClass("flagged");
  private static final PseudoClass AVAILABLE = PseudoClass.getPseudoClass("available");

  private final Session session;
  private final StatusBoard board;
  private final Map<StatusBoard.Column, TableColumn<McDataId, McDataId>> columns =
      new EnumMap<>(StatusBoard.Column.class);

  BoardTable(Session session, StatusBoard board, Runnable open) {
    super(board.rows());
    this.session = session;
    this.board = board;
    Nodes.named("board", this);
    getStyleClass().add("text-table");
    getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    setPlaceholder(Nodes.label(Words.of("board.empty"), "muted"));
    setMinSize(0, 0);
    for (StatusBoard.Column column : StatusBoard.Column.values()) {
      add(column);
    }
    setRowFactory(table -> row(open));
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          // The table's own focus starts on the first row, which the arrow would pass over.
          if (event.getCode() == KeyCode.DOWN && getSelectionModel().isEmpty()) {
            getSelectionModel().selectFirst();
            event.consume();
          }
        });
    sortBy(StatusBoard.Column.CALL_SIGN, false);
  }

  List<McDataId> selected() {
    return List.copyOf(getSelectionModel().getSelectedItems());
  }

  /** Choosing the same column again turns it over. */
  void turnTo(StatusBoard.Column column) {
    TableColumn<McDataId, McDataId> chosen = requireNonNull(columns.get(column));
    sortBy(
        column,
        getSortOrder().contains(chosen) && chosen.getSortType() == TableColumn.SortType.ASCENDING);
  }

  void sortBy(StatusBoard.Column column, boolean descending) {
    TableColumn<McDataId, McDataId> chosen = requireNonNull(columns.get(column));
    chosen.setSortType(
        descending ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
    getSortOrder().setAll(List.of(chosen));
    sort();
    scrollTo(0);
  }

  /** The board sorts, and only when it is asked to. */
  @Override
  public void sort() {
    Optional<TableColumn<McDataId, ?>> first = getSortOrder().stream().findFirst();
    keepingSelection(
        () ->
            board.sortBy(
                first
                    .map(column -> (StatusBoard.Column) column.getUserData())
                    .orElse(StatusBoard.Column.CALL_SIGN),
                first
                    .filter(column -> column.getSortType() == TableColumn.SortType.DESCENDING)
                    .isPresent()));
  }

  /** The selection follows the units, and not the rows' numbers. */
  void keepingSelection(Runnable rearrange) {
    Set<McDataId> before = Set.copyOf(selected());
    getSelectionModel().clearSelection();
    rearrange.run();
    int[] places =
        IntStream.range(0, getItems().size())
            .filter(i -> before.contains(getItems().get(i)))
            .toArray();
    if (places.length > 0) {
      getSelectionModel().selectIndices(places[0], places);
    }
  }

  private void add(StatusBoard.Column shown) {
    double share =
        switch (shown) {
          case CALL_SIGN -> 0.215;
          case GROUPS -> 0.125;
          case ALIASES -> 0.145;
          case STATUS, HEARD -> 0.115;
          case FIX, IN_STATUS, SIGNED_IN -> 0.095;
        };
    TableColumn<McDataId, McDataId> column =
        Tables.column(Words.of("board.column", shown), Tables.room(this).multiply(share));
    column.setSortable(true);
    column.setUserData(shown);
    column.getStyleClass().add(shown.name().toLowerCase(Locale.ROOT));
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setCellFactory(unused -> new Figure(shown));
    columns.put(shown, column);
    getColumns().add(column);
  }

  private TableRow<McDataId> row(Runnable open) {
    TableRow<McDataId> row = new TableRow<>();
    row.setOnMouseClicked(
        click -> {
          if (click.getClickCount() == 2 && !row.isEmpty()) {
            open.run();
          }
        });
    Affiliating.dragFrom(row, () -> row.isEmpty() ? List.of() : selected());
    return row;
  }

  private final class Figure extends TableCell<McDataId, McDataId> {
    private final StatusBoard.Column column;
    private final InvalidationListener onBeat = beat -> show();
    private Urgency marked = Urgency.NORMAL;

    Figure(StatusBoard.Column column) {
      this.column = column;
      Scripts.fitFont(this, textProperty());
      setContentDisplay(ContentDisplay.RIGHT);
      board.beat().addListener(new WeakInvalidationListener(onBeat));
    }

    @Override
    protected void updateItem(@Nullable McDataId user, boolean empty) {
      super.updateItem(user, empty);
      show();
    }

    private void show() {
      // Reading it is what has it tell of the next beat.
      McDataId user = board.beat().get() == 0 ? null : getItem();
      setText(user == null ? "" : board.text(user, column));
      Urgency urgency =
          user == null || column != StatusBoard.Column.CALL_SIGN
              ? Urgency.NORMAL
              : board.urgencyOf(user);
      if (urgency != marked) {
        marked = urgency;
        setGraphic(urgency == Urgency.NORMAL ? null : Marks.brief(urgency));
      }
      pseudoClassStateChanged(FLAGGED, user != null && board.isFlagged(user, column));
      pseudoClassStateChanged(
          AVAILABLE,
          user != null
              && column == StatusBoard.Column.STATUS
              && session.field().unit(user).isAvailable());
    }
  }
}
