package org.mcdata.console.settings;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Keeps a window where the user put it, unless that screen is gone. */
public final class WindowPlace {
  private static final int WIDTH = 1366;
  private static final int HEIGHT = 768;
  private static final int MIN_WIDTH = 900;
  private static final int MIN_HEIGHT = 560;
  private static final int NOWHERE = -1_000_000;

  /** A window manager leaves a corner of a lost window in sight, which is of no use. */
  private static final double LEAST_IN_SIGHT = 0.3;

  /** How far a new window stands from one that it would hide. */
  private static final int STEP = 40;

  private final Stage stage;
  private final Preferences preferences;

  private WindowPlace(Stage stage, Preferences preferences) {
    this.stage = stage;
    this.preferences = preferences;
  }

  /** Call it before the stage is shown. It follows the stage until that is hidden. */
  public static void keep(Stage stage, Preferences preferences) {
    new WindowPlace(stage, preferences).restore();
  }

  /**
   * The wanted place if it is in reach, and else the middle of the screen with the fewest of the
   * other windows. The main screen comes first.
   */
  static Rectangle2D fit(Rectangle2D wanted, List<Rectangle2D> screens, List<Rectangle2D> others) {
    Optional<Rectangle2D> own = screenOf(wanted, screens);
    ToLongFunction<Rectangle2D> crowd =
        screen ->
            others.stream()
                .filter(other -> screenOf(other, screens).equals(Optional.of(screen)))
                .count();
    Rectangle2D room =
        own.orElseGet(() -> Collections.min(screens, Comparator.comparingLong(crowd)));
    double width = Math.min(room.getWidth(), wanted.getWidth());
    double height = Math.min(room.getHeight(), wanted.getHeight());
    if (own.isPresent()) {
      return new Rectangle2D(
          wanted.getMinX(), Math.max(wanted.getMinY(), room.getMinY()), width, height);
    }
    double aside = (double) STEP * crowd.applyAsLong(room);
    return new Rectangle2D(
        Math.min(room.getMaxX() - width, room.getMinX() + (room.getWidth() - width) / 2 + aside),
        Math.min(room.getMaxY() - height, room.getMinY() + (room.getHeight() - height) / 2 + aside),
        width,
        height);
  }

  /** The one that has most of it, if enough of the window is in sight. */
  private static Optional<Rectangle2D> screenOf(Rectangle2D window, List<Rectangle2D> screens) {
    ToDoubleFunction<Rectangle2D> shown =
        screen ->
            Math.max(
                    0,
                    Math.min(screen.getMaxX(), window.getMaxX())
                        - Math.max(screen.getMinX(), window.getMinX()))
                * Math.max(
                    0,
                    Math.min(screen.getMaxY(), window.getMaxY())
                        - Math.max(screen.getMinY(), window.getMinY()));
    return screens.stream().mapToDouble(shown).sum()
            >= LEAST_IN_SIGHT * window.getWidth() * window.getHeight()
        ? screens.stream().max(Comparator.comparingDouble(shown))
        : Optional.empty();
  }

  private void restore() {
    Rectangle2D place = fit(remembered(), screens(), others());
    moveTo(place);
    stage.setMinWidth(MIN_WIDTH);
    stage.setMinHeight(MIN_HEIGHT);
    stage.setMaximized(preferences.flag(Preference.WINDOW_MAXIMISED, false));

    // Not only at the close, so that the layout outlasts a power cut.
    PauseTransition settled = new PauseTransition(javafx.util.Duration.seconds(1));
    settled.setOnFinished(event -> remember());
    Stream.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())
        .forEach(edge -> edge.addListener((property, before, now) -> settled.playFromStart()));

    // The desktop moves windows too when its screens change, so wait until it has done.
    PauseTransition rearranged = new PauseTransition(javafx.util.Duration.seconds(1));
    rearranged.setOnFinished(event -> rescue());
    InvalidationListener rescue = screens -> rearranged.playFromStart();
    Timeline checks = insistOn(place);
    stage.setOnShown(
        event -> {
          Screen.getScreens().addListener(rescue);
          checks.play();
        });
    stage.setOnHiding(
        event -> {
          Screen.getScreens().removeListener(rescue);
          checks.stop();
          remember();
        });
  }

  /** On GTK a new window is sometimes mapped at its least size, whatever was asked for. */
  private Timeline insistOn(Rectangle2D place) {
    Timeline checks =
        new Timeline(
            new KeyFrame(
                javafx.util.Duration.millis(100),
                event -> {
                  if (stage.getWidth() < place.getWidth() && stage.getWidth() <= MIN_WIDTH) {
                    moveTo(place);
                  }
                }));
    checks.setCycleCount(20);
    return checks;
  }

  private void rescue() {
    List<Rectangle2D> screens = screens();
    Rectangle2D place = stage.isIconified() ? remembered() : boundsOf(stage);
    if (!screens.isEmpty() && screenOf(place, screens).isEmpty()) {
      stage.setMaximized(false);
      moveTo(fit(place, screens, others()));
    }
  }

  private void remember() {
    if (!stage.isShowing() || stage.isIconified()) {
      return;
    }
    preferences.set(Preference.WINDOW_MAXIMISED, stage.isMaximized());
    // A maximised window keeps its earlier size, but may have been sent to another screen.
    if (!stage.isMaximized()
        || !screenOf(remembered(), screens()).equals(screenOf(boundsOf(stage), screens()))) {
      preferences.set(Preference.WINDOW_X, (int) stage.getX());
      preferences.set(Preference.WINDOW_Y, (int) stage.getY());
    }
    if (!stage.isMaximized()) {
      preferences.set(Preference.WINDOW_WIDTH, (int) stage.getWidth());
      preferences.set(Preference.WINDOW_HEIGHT, (int) stage.getHeight());
    }
  }

  private Rectangle2D remembered() {
    return new Rectangle2D(
        preferences.number(Preference.WINDOW_X, NOWHERE),
        preferences.number(Preference.WINDOW_Y, NOWHERE),
        Math.max(MIN_WIDTH, preferences.number(Preference.WINDOW_WIDTH, WIDTH)),
        Math.max(MIN_HEIGHT, preferences.number(Preference.WINDOW_HEIGHT, HEIGHT)));
  }

  private void moveTo(Rectangle2D place) {
    stage.setWidth(place.getWidth());
    stage.setHeight(place.getHeight());
    stage.setX(place.getMinX());
    stage.setY(place.getMinY());
  }

  private List<Rectangle2D> others() {
    return Window.getWindows().stream()
        .filter(window -> window instanceof Stage && !window.equals(stage))
        .map(WindowPlace::boundsOf)
        .toList();
  }

  private static Rectangle2D boundsOf(Window window) {
    return new Rectangle2D(window.getX(), window.getY(), window.getWidth(), window.getHeight());
  }

  private static List<Rectangle2D> screens() {
    return Screen.getScreens().stream()
        .sorted(Comparator.comparing(screen -> !screen.equals(Screen.getPrimary())))
        // GTK can give nonsense for the usable part of a screen that has just changed.
        .map(
            screen ->
                screen.getVisualBounds().getWidth() > 0
                        && screen.getBounds().contains(screen.getVisualBounds())
                    ? screen.getVisualBounds()
                    : screen.getBounds())
        .toList();
  }
}
