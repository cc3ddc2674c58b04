package org.mcdata.console.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.ObservableList;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Tables;
import org.mcdata.console.ui.Words;

/** A table with one line of text in each cell. */
final class TextTable<T> extends TableView<T> {
  private final List<Function<T, String>> texts = new ArrayList<>();

  TextTable(String id, ObservableList<T> rows) {
    super(rows);
    Nodes.named(id, this);
    getStyleClass().add("text-table");
    setMinSize(0, 0);
    setPrefHeight(0);
    setRowFactory(
        table -> {
          TableRow<T> row = new TableRow<>();
          row.accessibleTextProperty()
              .bind(
                  row.itemProperty()
                      .map(
                          item ->
                              texts.stream()
                                  .map(text -> text.apply(item))
                                  .collect(Collectors.joining(", "))));
          return row;
        });
  }

  /** {@code id} names the heading in the bundle, under {@code admin.column.}. */
  void add(String id, int percent, Function<T, String> text) {
    texts.add(text);
    TableColumn<T, String> column =
        Tables.column(Words.of("admin.column." + id), Tables.room(this).multiply(percent / 100.0));
    column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
    column.setCellFactory(
        unused -> Tables.cell(line -> Nodes.label(Scripts.legible(Words.line(line, 600)))));
    getColumns().add(column);
  }

  /** Takes the keyboard, with a row selected. */
  void enter() {
    if (getSelectionModel().isEmpty()) {
      getSelectionModel().selectFirst();
    }
    requestFocus();
  }
}
