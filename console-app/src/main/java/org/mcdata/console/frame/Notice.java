package org.mcdata.console.frame;

import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import org.mcdata.console.ui.Scripts;

/** A sentence in the status bar that goes away by itself. */
final class Notice extends Label {
  private final PauseTransition life = new PauseTransition(javafx.util.Duration.seconds(10));

  Notice() {
    setId("notice");
    Scripts.fitFont(this, textProperty());
    visibleProperty().bind(textProperty().isNotEmpty());
    life.setOnFinished(event -> setText(""));
  }

  void show(String sentence) {
    setText(sentence);
    life.playFromStart();
  }
}
