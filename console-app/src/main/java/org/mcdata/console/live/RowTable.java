package org.mcdata.console.live;

import java.util.Map;
import java.util.function.Function;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.mcdata.console.live.Row.Figures;
import org.mcdata.console.live.Row.Pair;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Tables;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Urgency;

/** A table of communications, two lines to each. It cannot be sorted, since its figures change. */
final class RowTable extends TableView<Row> {
  private static final PseudoClass OVER = PseudoClass.getPseudoClass("over");
  private static final PseudoClass PRESSING = PseudoClass.getPseudoClass("pressing");

  /** {@code id} also names the headings that differ between tables. */
  RowTable(String id, ObservableList<Row> rows) {
    super(rows);
    Nodes.named(id, this);
    add("who", 17, Figures::who, RowTable::draw);
    add("what", 18, Figures::what, RowTable::draw);
    add(
        "priority",
        14,
        figures -> Map.entry(figures.urgency(), figures.priority()),
        priority ->
            new VBox(
                Nodes.label(priority.getValue(), "first"),
                priority.getKey() == Urgency.NORMAL
                    ? Nodes.label("", "detail")
                    : Marks.brief(priority.getKey())));
    add(id + ".age", 9, figures -> new Pair(figures.age(), ""), RowTable::draw);
    add("volume", 18, Figures::volume, RowTable::draw);
    add(id + ".state", 24, Figures::state, RowTable::draw);
    setRowFactory(table -> row());
    setMinSize(0, 0);
  }

  private <T> void add(
      String id, int percent, Function<Figures, T> value, Function<T, Node> drawn) {
    TableColumn<Row, T> column =
        Tables.column(Words.of("column." + id), Tables.room(this).multiply(percent / 100.0));
    column.getStyleClass().add(id.substring(id.indexOf('.') + 1));
    column.setCellValueFactory(cell -> cell.getValue().figures().map(value));
    column.setCellFactory(unused -> Tables.cell(drawn));
    getColumns().add(column);
  }

  private static TableRow<Row> row() {
    TableRow<Row> row = new TableRow<>();
    row.itemProperty()
        .flatMap(Row::figures)
        .subscribe(
            figures -> {
              Communication.Phase phase = figures == null ? null : figures.phase();
              row.pseudoClassStateChanged(OVER, phase == Communication.Phase.ENDED);
              row.pseudoClassStateChanged(
                  PRESSING,
                  phase == Communication.Phase.WARNED
                      || phase == Communication.Phase.EXTENSION_ASKED);
              row.setAccessibleText(figures == null ? null : figures.spoken());
            });
    return row;
  }

  private static Node draw(Pair pair) {
    return new VBox(
        Nodes.label(pair.top(), "first"), Nodes.label(pair.bottom(), "muted", "detail"));
  }
}
