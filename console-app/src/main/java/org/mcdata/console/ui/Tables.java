package org.mcdata.console.ui;

import java.util.function.Function;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** Shorthand for tables, whose columns stay where they are. */
public final class Tables {
  private static final int SCROLL_BAR = 14;

  private Tables() {}

  /** The width that its columns share: less the scroll bar, so that its coming moves none. */
  public static DoubleBinding room(TableView<?> table) {
    return table.widthProperty().subtract(SCROLL_BAR);
  }

  /** One that cannot be sorted, moved or resized. */
  public static <S, T> TableColumn<S, T> column(
      String heading, ObservableValue<? extends Number> width) {
    TableColumn<S, T> column = new TableColumn<>(heading);
    column.setSortable(false);
    column.setReorderable(false);
    column.setResizable(false);
    column.prefWidthProperty().bind(width);
    return column;
  }

  /** A table's cell that shows what {@code drawn} makes of its value. */
  public static <S, T> TableCell<S, T> cell(Function<T, Node> drawn) {
    return new TableCell<>() {
      @Override
      protected void updateItem(@Nullable T item, boolean empty) {
        super.updateItem(item, empty);
        setGraphic(empty || item == null ? null : drawn.apply(item));
        // This runs during layout, after the frame's styling. Unstyled, it would be blank until the
        // next.
        if (getGraphic() != null) {
          getGraphic().applyCss();
        }
      }
    };
  }
}
