package org.mcdata.console.ui;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user can do. It has a key, and appears in the palette and the list of keys.
 *
 * @param id names its text in the bundle, under {@code action.}
 * @param overSheets whether its key also works while a sheet is open
 * @param view the view in whose window alone its key works, or null for every window
 */
public record Action(
    String id,
    KeyCombination key,
    ObservableValue<Boolean> enabled,
    Runnable work,
    boolean overSheets,
    @Nullable Node view) {
  /** The key is written as for {@link KeyCombination#valueOf}. */
  public static Action of(String id, String key, Runnable work) {
    return new Action(
        id, KeyCombination.valueOf(key), new SimpleBooleanProperty(true), work, false, null);
  }

  public Action when(ObservableValue<Boolean> condition) {
    return new Action(id, key, condition, work, overSheets, view);
  }

  /** Enabled only while the view is on show, and only in its window. */
  public Action within(Node shown) {
    return new Action(
        id,
        key,
        shown.sceneProperty().flatMap(scene -> enabled).orElse(false),
        work,
        overSheets,
        shown);
  }

  public Action evenOverSheets() {
    return new Action(id, key, enabled, work, true, view);
  }

  public String title() {
    return Words.of("action." + id);
  }

  public String keyText() {
    return key instanceof KeyCodeCombination code ? Keys.describe(code) : key.getDisplayText();
  }

  public boolean isEnabled() {
    return enabled.getValue();
  }

  /**
   * A button with a short caption from the bundle, under {@code button.}, and the key beside it.
   */
  public Button button() {
    Button button = bare();
    button.setText(Words.of("button." + id));
    button.setGraphic(Nodes.label(keyText(), "key-hint"));
    button.setContentDisplay(ContentDisplay.RIGHT);
    return button;
  }

  /** A {@link #button} that takes no room while it cannot be used. */
  public Button buttonWhileEnabled() {
    return Nodes.shownWhen(enabled, button());
  }

  public Button button(Icon icon) {
    Button button = bare();
    button.setGraphic(icon.node());
    button.getStyleClass().add("flat");
    return button;
  }

  private Button bare() {
    Button button = new Button();
    button.setId(id);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setAccessibleText(title());
    button.setTooltip(new Tooltip(Words.of("action.tip", title(), keyText())));
    button.disableProperty().bind(enabled.map(on -> !on));
    button.setOnAction(event -> work.run());
    return button;
  }
}
