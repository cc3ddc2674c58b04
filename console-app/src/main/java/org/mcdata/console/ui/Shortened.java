package org.mcdata.console.ui;

import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;

/** Text that ends in an ellipsis for want of room, and shows whole under the pointer. */
public final class Shortened {
  private static final double TIP_WIDTH = 600;

  private Shortened() {}

  public static boolean is(Labeled label) {
    return label.getText() != null
        && label.getChildrenUnmodifiable().stream()
            .anyMatch(
                child ->
                    child instanceof Text shown
                        && shown.getStyleClass().contains("text")
                        && !shown.getText().equals(label.getText()));
  }

  /** One tooltip serves the scene, since thousands of labels may come and go in it. */
  public static void explainIn(Scene scene) {
    Tooltip tip = new Tooltip();
    tip.setWrapText(true);
    tip.setMaxWidth(TIP_WIDTH);
    scene.addEventFilter(
        MouseEvent.MOUSE_ENTERED_TARGET,
        event -> {
          if (event.getTarget() instanceof Labeled label
              && label.getTooltip() == null
              && is(label)) {
            tip.setText(label.getText());
            label.setTooltip(tip);
          }
        });
    scene.addEventFilter(
        MouseEvent.MOUSE_EXITED_TARGET,
        event -> {
          if (event.getTarget() instanceof Labeled label && tip.equals(label.getTooltip())) {
            label.setTooltip(null);
          }
        });
  }
}
