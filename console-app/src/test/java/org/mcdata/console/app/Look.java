package org.mcdata.console.app;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Scene;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;
import org.mcdata.console.settings.Preference;
import org.mcdata.console.settings.Preferences;

/**
 * How a window test dresses the console, written as {@code light,1920x1080,18}: theme, window and
 * text size. {@code -Dlook} overrules each test's own, and leaves a picture of each step in {@code
 * target/looks}.
 */
record Look(String text) {
  private static final String CHOSEN = System.getProperty("look", "");

  /** {@code usual} may be empty, to leave the console as it remembers itself. */
  static Look chosenOr(String usual) {
    return new Look(CHOSEN.isEmpty() ? usual : CHOSEN);
  }

  static void save(Scene scene, Path png) {
    WritableImage shot = scene.snapshot(null);
    int width = (int) shot.getWidth();
    int height = (int) shot.getHeight();
    int[] pixels = new int[width * height];
    shot.getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, width, height, pixels, 0, width);
    try {
      Files.createDirectories(png.getParent());
      ImageIO.write(picture, "png", png.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void dress(Preferences preferences) {
    if (!text.isEmpty()) {
      String[] parts = text.split("[,x]");
      preferences.set(Preference.THEME, parts[0]);
      preferences.set(Preference.WINDOW_WIDTH, parts[1]);
      preferences.set(Preference.WINDOW_HEIGHT, parts[2]);
      preferences.set(Preference.TEXT_SIZE, parts[3]);
    }
  }

  void record(Scene scene, String name) {
    if (CHOSEN.isEmpty()) {
      return;
    }
    Path folder = Path.of("target", "looks", text.replace(',', '-'));
    save(scene, folder.resolve(name + ".png"));
    try {
      Files.write(
          folder.resolve("shortened.txt"),
          Inspector.shortenedIn(scene).stream().map(line -> name + ": " + line).toList(),
          CREATE,
          APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
