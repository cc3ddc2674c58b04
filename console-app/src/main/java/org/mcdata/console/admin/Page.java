package org.mcdata.console.admin;

import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/** One page of the Admin view. */
interface Page {
  Node node();

  /** Their keys work while the page is on show. */
  List<Action> actions();

  /** It has come on show, and takes the keyboard. */
  void enter();

  /** What the page shows, and may have failed to read. */
  Fetched<?> source();

  /** A field that narrows a list, from which the arrow or Enter goes on to that list. */
  static TextField searchField(String id, StringProperty query, Runnable onward) {
    TextField field = Nodes.named(id, new TextField());
    field.setPromptText(Words.of("admin.prompt." + id));
    field.textProperty().bindBidirectional(query);
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
            event.consume();
            onward.run();
          }
        });
    return field;
  }
}
