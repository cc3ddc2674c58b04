package org.mcdata.console.ui;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Shorthand for lists. */
public final class Lists {
  private Lists() {}

  /** A list whose rows are as wide as it is, and are read out as {@code spoken} says. */
  public static <T> ListView<T> of(
      String id, ObservableList<T> items, Function<T, Node> drawn, Function<T, String> spoken) {
    ListView<T> list = Nodes.named(id, new ListView<>(items));
    list.setCellFactory(
        view ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setPrefWidth(0);
                setGraphic(empty || item == null ? null : drawn.apply(item));
                setAccessibleText(empty || item == null ? null : spoken.apply(item));
              }
            });
    return list;
  }

  /** Changes only the rows that differ, so the list keeps its place. */
  public static <T> void update(ObservableList<T> shown, List<T> wanted) {
    int common = Math.min(shown.size(), wanted.size());
    for (int i = 0; i < common; i++) {
      if (!shown.get(i).equals(wanted.get(i))) {
        shown.set(i, wanted.get(i));
      }
    }
    shown.remove(common, shown.size());
    shown.addAll(wanted.subList(common, wanted.size()));
  }

  /** Scrolls a list only if the row is out of sight. */
  public static void reveal(ListView<?> list, int index) {
    if (index >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
      flow.scrollTo(index);
    }
  }

  /**
   * Leaves the keyboard in the field that searches the list.
   *
   * @param select is given the row that an arrow key leads to, which may be past either end
   * @param clicked is told of a click on a row, once that is selected
   */
  public static void steerFrom(
      TextField query, ListView<?> list, IntConsumer select, Consumer<MouseEvent> clicked) {
    query.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
            event.consume();
            select.accept(
                list.getSelectionModel().getSelectedIndex()
                    + (event.getCode() == KeyCode.DOWN ? 1 : -1));
          }
        });
    list.setFocusTraversable(false);
    list.setOnMouseClicked(
        click -> {
          query.requestFocus();
          if (Stream.iterate(
                  click.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
              .anyMatch(node -> node instanceof ListCell<?> cell && !cell.isEmpty())) {
            clicked.accept(click);
          }
        });
  }
}
