package org.mcdata.console.talk;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.mcdata.console.field.Affiliating;
import org.mcdata.console.talk.ConversationList.Entry;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Target;

/** The list of conversations, under the button that searches. */
final class ConversationListView extends VBox {

  /** {@code write} moves the keyboard to the composer. */
  ConversationListView(
      ConversationList model,
      ObservableValue<Target> current,
      Action search,
      Affiliating affiliating,
      Consumer<Target> open,
      Runnable write) {
    ListView<Entry> list = Nodes.named("conversations", new ListView<>(model.entries()));
    list.setCellFactory(
        view -> new ConversationCell(current, affiliating, open.andThen(target -> write.run())));
    list.setPlaceholder(Nodes.paragraph(Words.of("list.empty"), "muted", "placeholder"));
    list.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          switch (event.getCode()) {
            case UP -> model.beside(current.getValue(), -1).ifPresent(open);
            case DOWN -> model.beside(current.getValue(), 1).ifPresent(open);
            case ENTER -> write.run();
            default -> {
              return;
            }
          }
          event.consume();
        });
    current.subscribe(
        target -> {
          int index = model.indexOf(target);
          list.getSelectionModel().select(index);
          list.refresh();
          Lists.reveal(list, index);
        });
    Button button = Nodes.styled(search.button(), "search");
    button.setMaxWidth(Double.MAX_VALUE);
    button.setMinWidth(0);
    button.setFocusTraversable(false);
    getStyleClass().add("side-panel");
    getChildren().addAll(Nodes.column("panel-head", button), Nodes.tall(list));
  }
}
