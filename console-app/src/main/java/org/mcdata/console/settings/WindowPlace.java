package org.mcdata.console.settings;

import java.util.List;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Puts the window back where it was, unless that screen is gone. */
public final class WindowPlace {
  private static final int WIDTH = 1366;
  private static final int HEIGHT = 768;
  private static final int MIN_WIDTH = 900;
  private static final int MIN_HEIGHT = 560;
  private static final int GRIP = 100;

  private WindowPlace() {}

  public static void restore(Stage stage, Preferences preferences) {
    int x = preferences.number(Preference.WINDOW_X, Integer.MIN_VALUE);
    int y = preferences.number(Preference.WINDOW_Y, Integer.MIN_VALUE);
    List<Screen> screens = Screen.getScreensForRectangle((double) x + GRIP, y, GRIP, GRIP);
    Rectangle2D room = (screens.isEmpty() ? Screen.getPrimary() : screens.get(0)).getVisualBounds();
    double width =
        Math.min(
            room.getWidth(),
            Math.max(MIN_WIDTH, preferences.number(Preference.WINDOW_WIDTH, WIDTH)));
    double height =
        Math.min(
            room.getHeight(),
            Math.max(MIN_HEIGHT, preferences.number(Preference.WINDOW_HEIGHT, HEIGHT)));
    Runnable place =
        () -> {
          stage.setWidth(width);
          stage.setHeight(height);
          stage.setX(screens.isEmpty() ? room.getMinX() + (room.getWidth() - width) / 2 : x);
          stage.setY(
              screens.isEmpty()
                  ? room.getMinY() + (room.getHeight() - height) / 2
                  : Math.max(y, room.getMinY()));
        };
    place.run();
    stage.setMinWidth(MIN_WIDTH);
    stage.setMinHeight(MIN_HEIGHT);
    stage.setMaximized(preferences.flag(Preference.WINDOW_MAXIMISED, false));
    insist(stage, width, place);
  }

  /** On GTK a new window is sometimes mapped at its least size, whatever was asked for. */
  private static void insist(Stage stage, double width, Runnable place) {
    Timeline checks =
        new Timeline(
            new KeyFrame(
                javafx.util.Duration.millis(100),
                event -> {
                  if (stage.getWidth() < width && stage.getWidth() <= MIN_WIDTH) {
                    place.run();
                  }
                }));
    checks.setCycleCount(20);
    stage.setOnShown(event -> checks.play());
  }

  public static void remember(Stage stage, Preferences preferences) {
    preferences.set(Preference.WINDOW_MAXIMISED, stage.isMaximized());
    if (!stage.isMaximized() && !stage.isIconified()) {
      preferences.set(Preference.WINDOW_X, (int) stage.getX());
      preferences.set(Preference.WINDOW_Y, (int) stage.getY());
      preferences.set(Preference.WINDOW_WIDTH, (int) stage.getWidth());
      preferences.set(Preference.WINDOW_HEIGHT, (int) stage.getHeight());
    }
  }
}
