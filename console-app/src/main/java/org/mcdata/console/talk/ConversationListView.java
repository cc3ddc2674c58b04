package org.mcdata.console.talk;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.mcdata.console.field.Affiliating;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.talk.ConversationList.Entry;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

/** The list of conversations, under the button that searches. */
final class ConversationListView extends VBox {
  private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");

  private final ObservableValue<Target> current;
  private final Affiliating affiliating;

  /** {@code write} moves the keyboard to the composer. */
  ConversationListView(
      ConversationList model,
      ObservableValue<Target> current,
      Action search,
      Affiliating affiliating,
      Consumer<Target> open,
      Runnable write) {
    this.affiliating = affiliating;
    this.current = current;
    ListView<Entry> list =
        Nodes.list(
            "conversations",
            model.entries(),
            entry -> draw(entry, open.andThen(target -> write.run())),
            entry ->
                Words.of(
                    "list.spoken",
                    Marks.spoken(entry.state(), entry.name()),
                    entry.unread(),
                    entry.flag(),
                    entry.lastLine()));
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
          Nodes.reveal(list, index);
        });
    Button button = Nodes.styled(search.button(), "search");
    button.setMaxWidth(Double.MAX_VALUE);
    button.setMinWidth(0);
    button.setFocusTraversable(false);
    getStyleClass().add("side-panel");
    getChildren().addAll(Nodes.column("panel-head", button), Nodes.tall(list));
  }

  private Node draw(Entry entry, Consumer<Target> open) {
    HBox top =
        Nodes.row(
            "top",
            Nodes.wide(Nodes.label(entry.name(), "name")),
            Nodes.whole(entry.time(), "muted", "detail"));
    HBox bottom = Nodes.row("bottom", Nodes.wide(Nodes.label(entry.lastLine(), "muted", "detail")));
    if (!entry.flag().isEmpty()) {
      bottom.getChildren().add(0, Nodes.whole(entry.flag(), "flag"));
    }
    if (entry.state() != Urgency.NORMAL) {
      bottom.getChildren().add(0, Marks.of(entry.state()));
    }
    if (entry.unread() > 0) {
      bottom.getChildren().add(Nodes.whole(Frame.badgeText(entry.unread()), "badge"));
      top.getStyleClass().add("has-unread");
    }
    VBox row = affiliating.dropOn(Nodes.column("conversation", top, bottom), entry.target().id());
    row.pseudoClassStateChanged(OPEN, entry.target().equals(current.getValue()));
    // On the press, since a busy conversation's row may be redrawn before the release.
    row.setOnMousePressed(
        event -> {
          event.consume();
          open.accept(entry.target());
        });
    return entry.heading().isEmpty() ? row : new VBox(Nodes.label(entry.heading(), "heading"), row);
  }
}
