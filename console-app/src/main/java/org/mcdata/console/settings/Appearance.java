package org.mcdata.console.settings;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import javafx.application.Application;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.Scene;
import org.mcdata.console.ui.Action;

/** The theme and the text size of a scene. */
public final class Appearance {
  private static final int SMALLEST = 12;
  private static final int USUAL = 14;
  private static final int LARGEST = 22;

  private final Preferences preferences;
  private final Parent root;
  private final IntegerProperty textSize = new SimpleIntegerProperty();
  private boolean light;

  /** The scene must keep its root. */
  public Appearance(Preferences preferences, Scene scene) {
    this.preferences = preferences;
    this.root = scene.getRoot();
    scene
        .getStylesheets()
        .add(requireNonNull(Appearance.class.getResource("console.css")).toExternalForm());
    textSize.set(
        Math.max(SMALLEST, Math.min(LARGEST, preferences.number(Preference.TEXT_SIZE, USUAL))));
    root.styleProperty().bind(textSize.map(size -> "-fx-font-size: " + size + "px"));
    light = preferences.text(Preference.THEME).equals("light");
    applyTheme();
  }

  public List<Action> actions() {
    return List.of(
        Action.of("theme", "Shortcut+Shift+D", this::switchTheme),
        Action.of("largerText", "Shortcut+Equals", () -> resize(1))
            .when(textSize.lessThan(LARGEST)),
        Action.of("smallerText", "Shortcut+Minus", () -> resize(-1))
            .when(textSize.greaterThan(SMALLEST)));
  }

  private void switchTheme() {
    light = !light;
    preferences.set(Preference.THEME, light ? "light" : "dark");
    applyTheme();
  }

  private void resize(int step) {
    textSize.set(textSize.get() + step);
    preferences.set(Preference.TEXT_SIZE, textSize.get());
  }

  private void applyTheme() {
    Application.setUserAgentStylesheet(
        (light ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheetBSS());
    root.pseudoClassStateChanged(PseudoClass.getPseudoClass("light"), light);
  }
}
