package org.mcdata.console.frame;

import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.controlsfx.control.StatusBar;
import org.mcdata.console.ui.Action;

/**
 * What each of the console's windows has: banners, room for a view and its sheet, and a status bar.
 */
final class Bay extends BorderPane {
  private final VBox banners = new VBox();
  private final BorderPane body = new BorderPane();
  private final Sheets.Cover cover = new Sheets.Cover(body);
  private final StatusBar status = new StatusBar();
  private final Notice notice = new Notice();

  Bay() {
    status.setText("");
    status.setGraphic(notice);
    body.setMinSize(0, 0);
    setTop(banners);
    setCenter(cover);
    setBottom(status);
  }

  void addBanner(Node banner) {
    banners.getChildren().add(banner);
  }

  /** Its centre is the view on show. */
  BorderPane body() {
    return body;
  }

  Sheets.Cover cover() {
    return cover;
  }

  StatusBar status() {
    return status;
  }

  void tell(String sentence) {
    notice.show(sentence);
  }

  boolean offers(Action action) {
    return action.isEnabled() && holds(action);
  }

  /** Whether the action is the console's own, or that of a view in this window. */
  boolean holds(Action action) {
    return action.view() == null || Objects.equals(action.view().getScene(), getScene());
  }

  void raise() {
    if (getScene() != null && getScene().getWindow() instanceof Stage stage && !stage.isFocused()) {
      stage.setIconified(false);
      stage.toFront();
      stage.requestFocus();
    }
  }
}
