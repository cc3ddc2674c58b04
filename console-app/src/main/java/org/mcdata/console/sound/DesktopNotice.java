package org.mcdata.console.sound;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Urgency;

/**
 * Shows on the desktop that alarms are waiting while the console is minimised.
 *
 * <p>It is the console's own pop-up because the system's notifications time out, and are held back
 * by "do not disturb" with no sign of it. A pop-up never takes the keyboard.
 */
final class DesktopNotice {
  private static final int MARGIN = 16;

  private final Popup popup = new Popup();
  private final Label word = Marks.of(Urgency.EMERGENCY);
  private final Label summary = Nodes.paragraph("");
  private final VBox card =
      Nodes.column("desktop-notice", word, summary, Nodes.paragraph(Words.of("desktop.open")));

  private DesktopNotice() {
    card.setId("desktopNotice");
    popup.setHideOnEscape(false);
    popup.setAnchorLocation(Popup.AnchorLocation.WINDOW_TOP_RIGHT);
    popup.getContent().add(card);
  }

  static void attach(Node console, ObservableValue<List<Call>> calls) {
    DesktopNotice notice = new DesktopNotice();
    ObservableValue<Window> window = console.sceneProperty().flatMap(Scene::windowProperty);
    ObservableValue<Boolean> minimised =
        window
            .flatMap(shown -> shown instanceof Stage stage ? stage.iconifiedProperty() : null)
            .orElse(false);
    Runnable refresh =
        () -> {
          if (minimised.getValue()
              && !calls.getValue().isEmpty()
              && window.getValue() instanceof Stage stage) {
            notice.show(stage, calls.getValue());
          } else {
            notice.popup.hide();
          }
        };
    minimised.subscribe(now -> refresh.run());
    calls.subscribe(now -> refresh.run());
  }

  private void show(Stage stage, List<Call> calls) {
    Call first = calls.get(0);
    Marks.show(word, first.urgency());
    word.setText(Words.of("desktop.word", Marks.word(first.urgency()), calls.size() - 1));
    summary.setText(Words.line(first.summary(), 200));
    Marks.colour(card, first.urgency());
    card.setOnMouseClicked(
        click -> {
          stage.setIconified(false);
          stage.requestFocus();
        });
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    popup.show(stage, screen.getMaxX() - MARGIN, screen.getMinY() + MARGIN);
  }
}
