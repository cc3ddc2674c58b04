package org.mcdata.console.ui;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Shorthand for building views. Looks belong in the style sheet. */
public final class Nodes {
  private Nodes() {}

  public static <T extends Node> T styled(T node, String... styles) {
    node.getStyleClass().addAll(styles);
    return node;
  }

  /** One line, cut with an ellipsis where it does not fit. */
  public static Label label(String text, String... styles) {
    Label label = new Label(text);
    Scripts.fitFont(label, label.textProperty());
    return styled(label, styles);
  }

  /** One line that is never cut. */
  public static Label whole(String text, String... styles) {
    Label label = label(text, styles);
    label.setMinWidth(Region.USE_PREF_SIZE);
    return label;
  }

  /** As many lines as it needs. */
  public static Label paragraph(String text, String... styles) {
    Label label = label(text, styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** Takes the room that is left in its row. */
  public static <T extends Region> T wide(T node) {
    node.setMinWidth(0);
    node.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(node, Priority.ALWAYS);
    return node;
  }

  /** Takes the room that is left in its row, and shows the label there whole or not at all. */
  public static Region whereItFits(Label label) {
    label.setMinWidth(Region.USE_PREF_SIZE);
    HBox room = wide(styled(new HBox(label), "row"));
    room.setPrefWidth(0);
    label.visibleProperty().bind(room.widthProperty().greaterThanOrEqualTo(label.widthProperty()));
    return room;
  }

  /** Takes the room that is left in its column. */
  public static <T extends Node> T tall(T node) {
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }

  public static HBox row(String style, Node... children) {
    return styled(new HBox(children), "row", style);
  }

  public static VBox column(String style, Node... children) {
    return styled(new VBox(children), style);
  }

  public static <T extends Node> T shownWhen(ObservableValue<Boolean> condition, T node) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
    return node;
  }

  /** Makes the wanted ones its children, and touches nothing if they are already. */
  public static <T extends Node> void arrange(
      Pane parent, Predicate<T> wanted, List<T> candidates) {
    List<T> children = candidates.stream().filter(wanted).toList();
    if (!children.equals(parent.getChildren())) {
      parent.getChildren().setAll(children);
    }
  }

  /** Follows the text, and takes no room while that is empty. */
  public static Label showing(ObservableValue<String> text, Label label) {
    label.textProperty().bind(text);
    return shownWhen(label.textProperty().isNotEmpty(), label);
  }

  /** Gives the node an ID, and the accessible name that the bundle has under {@code name.}. */
  public static <T extends Node> T named(String id, T node) {
    if (node instanceof TextInputControl input) {
      Scripts.fitFont(input, input.textProperty().concat(input.promptTextProperty()));
    }
    node.setId(id);
    node.setAccessibleText(Words.of("name." + id));
    return node;
  }

  /** Tab passes over it, since it has a key of its own. */
  public static <T extends Node> T unfocused(T node) {
    node.setFocusTraversable(false);
    return node;
  }

  /** A sheet's content, which takes the keys of its own actions. */
  public static <T extends Node> T withKeys(T content, Action... actions) {
    content.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event ->
            Stream.of(actions)
                .filter(action -> action.key().match(event) && action.isEnabled())
                .findFirst()
                .ifPresent(
                    action -> {
                      event.consume();
                      action.work().run();
                    }));
    return content;
  }

  /** Runs the work at intervals, for as long as the node is in a scene. */
  public static void every(Duration interval, Node node, Runnable work) {
    Timeline ticks =
        new Timeline(
            new KeyFrame(
                javafx.util.Duration.millis((double) interval.toMillis()), event -> work.run()));
    ticks.setCycleCount(Animation.INDEFINITE);
    node.sceneProperty()
        .subscribe(
            scene -> {
              if (scene == null) {
                ticks.stop();
              } else {
                ticks.play();
              }
            });
  }
}
