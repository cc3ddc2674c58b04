package org.mcdata.console.settings;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.util.Subscription;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Bundles;
import org.mcdata.console.ui.Shortened;

/** The theme and the text size of the console's windows. */
public final class Appearance {
  private static final int SMALLEST = 12;
  private static final int USUAL = 14;
  private static final int LARGEST = 22;

  /** The views need a window this many times as wide as the text is large. */
  private static final int LEAST_WIDTH = 75;

  /** Below this they narrow their side panels. */
  private static final int AMPLE_WIDTH = 92;

  private static final PseudoClass COMPACT = PseudoClass.getPseudoClass("compact");

  private final Preferences preferences;

  private final IntegerProperty textSize = new SimpleIntegerProperty();

  /** The largest text that the main window has room for. */
  private final IntegerProperty room = new SimpleIntegerProperty();

  private final BooleanProperty light = new SimpleBooleanProperty();

  public Appearance(Preferences preferences) {
    this.preferences = preferences;
    textSize.set(
        Math.max(SMALLEST, Math.min(LARGEST, preferences.number(Preference.TEXT_SIZE, USUAL))));
    light.set(preferences.text(Preference.THEME).equals("light"));
    light.subscribe(
        on ->
            Application.setUserAgentStylesheet(
                (on ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheetBSS()));
  }

  /**
   * A scene that follows the theme and the text size, for as long as it keeps this root. The first
   * is the main window's.
   */
  public Scene sceneOf(Parent root) {
    Scene scene = new Scene(root);
    scene.getStylesheets().addAll(Bundles.stylesheets());
    Shortened.explainIn(scene);
    if (!room.isBound()) {
      room.bind(scene.widthProperty().map(width -> largestFor(width.doubleValue())));
    }
    Subscription following =
        Subscription.combine(
            textSize.subscribe(size -> fit(scene)),
            scene.widthProperty().subscribe(width -> fit(scene)),
            light.subscribe(
                on -> root.pseudoClassStateChanged(PseudoClass.getPseudoClass("light"), on)));
    scene.rootProperty().subscribe(following::unsubscribe);
    return scene;
  }

  public List<Action> actions() {
    return List.of(
        Action.of("theme", "Shortcut+Shift+D", this::switchTheme),
        Action.of("largerText", "Shortcut+Equals", () -> resize(1)).when(textSize.lessThan(room)),
        Action.of("smallerText", "Shortcut+Minus", () -> resize(-1))
            .when(textSize.greaterThan(SMALLEST)));
  }

  private void fit(Scene scene) {
    int size = Math.min(textSize.get(), largestFor(scene.getWidth()));
    scene.getRoot().setStyle("-fx-font-size: " + size + "px");
    scene
        .getRoot()
        .pseudoClassStateChanged(
            COMPACT, scene.getWidth() > 0 && scene.getWidth() < AMPLE_WIDTH * size);
  }

  private static int largestFor(double width) {
    return Math.max(USUAL, Math.min(LARGEST, (int) (width / LEAST_WIDTH)));
  }

  private void switchTheme() {
    light.set(!light.get());
    preferences.set(Preference.THEME, light.get() ? "light" : "dark");
  }

  private void resize(int step) {
    textSize.set(Math.min(textSize.get(), room.get()) + step);
    preferences.set(Preference.TEXT_SIZE, textSize.get());
  }
}
