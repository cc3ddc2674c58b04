package org.mcdata.console.ui;

import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** A search field over a list: type, move with the arrows, and press Enter. */
public final class Picker extends VBox {
  private final ObservableList<Choice> shown = FXCollections.observableArrayList();
  private final ListView<Choice> list =
      Lists.of("choices", shown, Choice::row, choice -> choice.title() + ", " + choice.detail());
  private final TextField query = Nodes.named("query", new TextField());
  private final Label empty = Nodes.paragraph(Words.of("picker.empty"), "muted", "placeholder");
  private final Function<String, List<Choice>> search;
  private final Runnable beforeWork;

  /**
   * Lists what {@code search} gives for the text typed so far.
   *
   * @param beforeWork runs when a choice is made, before its work
   */
  public Picker(String prompt, Function<String, List<Choice>> search, Runnable beforeWork) {
    this.beforeWork = beforeWork;
    this.search = search;
    getStyleClass().add("picker");
    query.setPromptText(prompt);
    query
        .textProperty()
        .subscribe(
            text -> {
              shown.setAll(search.apply(text));
              select(0);
            });
    query.setOnAction(event -> choose());
    Lists.steerFrom(query, list, this::select, click -> choose());
    list.setPlaceholder(empty);
    getChildren().addAll(query, Nodes.tall(list));
  }

  public void setEmptyText(String text) {
    empty.setText(text);
  }

  /** For choices that have come since it opened. The same title stays selected. */
  public void searchAgain() {
    Choice before = list.getSelectionModel().getSelectedItem();
    shown.setAll(search.apply(query.getText()));
    select(
        before == null
            ? 0
            : Math.max(0, shown.stream().map(Choice::title).toList().indexOf(before.title())));
  }

  private void select(int index) {
    if (index >= 0 && index < shown.size()) {
      list.getSelectionModel().select(index);
      Lists.reveal(list, index);
    }
  }

  private void choose() {
    Choice choice = list.getSelectionModel().getSelectedItem();
    if (choice != null) {
      beforeWork.run();
      choice.work().run();
    }
  }
}
