package org.mcdata.console.talk;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.field.Affiliating;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.talk.ConversationList.Entry;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

/**
 * One row of the list. It keeps its nodes, since styling new ones is most of what a busy list
 * costs.
 */
final class ConversationCell extends ListCell<Entry> {
  private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");
  private static final PseudoClass UNREAD = PseudoClass.getPseudoClass("unread");

  private final ObservableValue<Target> current;
  private final Affiliating affiliating;
  private final Label heading = Nodes.label("", "heading");
  private final Label name = Nodes.wide(Nodes.label("", "name"));
  private final Label time = Nodes.whole("", "muted", "detail");
  private final Label mark = Marks.of(Urgency.NORMAL);
  private final Label flag = Nodes.whole("", "flag");
  private final Label lastLine = Nodes.wide(Nodes.label("", "muted", "detail"));
  private final Label badge = Nodes.whole("", "badge");
  private final HBox bottom = Nodes.row("bottom");
  private final VBox row = Nodes.column("conversation", Nodes.row("top", name, time), bottom);
  private final VBox whole = new VBox();

  ConversationCell(
      ObservableValue<Target> current, Affiliating affiliating, Consumer<Target> open) {
    this.current = current;
    this.affiliating = affiliating;
    setPrefWidth(0);
    row.setOnMousePressed(
        event -> {
          event.consume();
          Optional.ofNullable(getItem()).map(Entry::target).ifPresent(open);
        });
  }

  @Override
  protected void updateItem(@Nullable Entry entry, boolean empty) {
    super.updateItem(entry, empty);
    if (empty || entry == null) {
      setGraphic(null);
      setAccessibleText(null);
      return;
    }
    heading.setText(entry.heading());
    name.setText(entry.name());
    time.setText(entry.time());
    Marks.show(mark, entry.state());
    flag.setText(entry.flag());
    lastLine.setText(entry.lastLine());
    badge.setText(entry.unread() > 0 ? Frame.badgeText(entry.unread()) : "");
    Nodes.arrange(
        bottom,
        part -> part.equals(lastLine) || !part.getText().isEmpty(),
        List.of(mark, flag, lastLine, badge));
    Nodes.arrange(
        whole, part -> part.equals(row) || !entry.heading().isEmpty(), List.<Node>of(heading, row));
    affiliating.dropOn(row, entry.target().id());
    row.pseudoClassStateChanged(OPEN, entry.target().equals(current.getValue()));
    name.pseudoClassStateChanged(UNREAD, entry.unread() > 0);
    setGraphic(whole);
    setAccessibleText(
        Words.of(
            "list.spoken",
            Marks.spoken(entry.state(), entry.name()),
            entry.unread(),
            entry.flag(),
            entry.lastLine()));
  }
}
