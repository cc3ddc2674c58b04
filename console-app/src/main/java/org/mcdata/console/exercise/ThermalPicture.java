package org.mcdata.console.exercise;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** What Ladder 4's thermal camera sees of the warehouse. Pixel by pixel, which needs no display. */
final class ThermalPicture {
  private static final int WIDTH = 720;
  private static final int HEIGHT = 480;

  /** From cold to hot. */
  private static final int[] PALETTE = {
    0x05031A, 0x2A0A6B, 0x7A1590, 0xC8325A, 0xF2701D, 0xFDC62B, 0xFFFFF0
  };

  // Places are shares of the width and of the height.
  private static final double LEFT = 0.08;
  private static final double RIGHT = 0.86;
  private static final double RIDGE = 0.36;
  private static final double EAVES = 0.54;
  private static final double GROUND = 0.88;
  private static final double FIRE_X = 0.66;
  private static final double FIRE_Y = 0.46;

  private ThermalPicture() {}

  static void writeTo(Path png) throws IOException {
    BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    for (int row = 0; row < HEIGHT; row++) {
      for (int column = 0; column < WIDTH; column++) {
        picture.setRGB(column, row, pixel(column / (double) WIDTH, row / (double) HEIGHT));
      }
    }
    try (OutputStream file = Files.newOutputStream(png);
        ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      ImageIO.write(picture, "png", out);
    }
  }

  private static int pixel(double x, double y) {
    if (x > 0.94 && x < 0.965 && y > 0.1 && y < 0.9) {
      return colour((0.9 - y) / 0.8);
    }
    double across = Math.abs(x - FIRE_X) * WIDTH;
    double down = Math.abs(y - FIRE_Y) * HEIGHT;
    double out = Math.max(across, down);
    boolean crosshair = Math.min(across, down) < 1.5 && out > 6 && out < 26;
    return crosshair
        ? 0x00803C
        : colour(surface(x, y) + plume(x, y) + 0.55 * glow(x - FIRE_X, y - FIRE_Y, 0.11));
  }

  private static double surface(double x, double y) {
    double spread = glow(x - FIRE_X, y - FIRE_Y, 0.36);
    double ridge = RIDGE + 0.045 * glow(x - FIRE_X, 0, 0.08);
    double hip = 0.4 * (EAVES - y) - 0.015;
    if (y > GROUND) {
      return 0.12 + 0.1 * spread + 0.04 * ripple(x, 4 * y);
    } else if (y > ridge && y <= EAVES && x > LEFT + hip && x < RIGHT - hip) {
      return 0.27 + 0.3 * spread + 0.02 * Math.sin(260 * x) + 0.06 * spread * ripple(2 * x, 2 * y);
    } else if (y > EAVES && x > LEFT && x < RIGHT) {
      return isOpening(x, y) ? 0.24 + 0.7 * spread : 0.19 + 0.17 * spread;
    }
    return 0.02 + 0.08 * y;
  }

  /** Two floors of windows in seven bays, and the loading door in the second. */
  private static boolean isOpening(double x, double y) {
    double bay = 7 * (x - LEFT) / (RIGHT - LEFT);
    double within = Math.abs(bay % 1 - 0.5);
    if ((int) bay == 1 && y > 0.73) {
      return within < 0.4;
    }
    return within > 0.02 && within < 0.26 && ((y > 0.59 && y < 0.67) || (y > 0.74 && y < 0.82));
  }

  /** It widens, cools and leans with the wind as it rises. */
  private static double plume(double x, double y) {
    double height = FIRE_Y - y;
    if (height <= 0) {
      return 0;
    }
    double offCentre = x - FIRE_X + 0.9 * height * height + 0.12 * height * ripple(x, y);
    return Math.min(1, 8 * height)
        * (0.62 - 0.8 * height + 0.1 * ripple(y, x))
        * glow(offCentre, 0, 0.05 + 0.25 * height);
  }

  private static double glow(double dx, double dy, double radius) {
    return Math.exp(-(dx * dx + dy * dy) / (radius * radius));
  }

  private static double ripple(double x, double y) {
    return 0.6 * Math.sin(23 * y + 2 * Math.sin(19 * x))
        + 0.4 * Math.sin(47 * x + 3 * Math.sin(31 * y));
  }

  private static int colour(double heat) {
    double place = Math.max(0, Math.min(0.999, heat)) * (PALETTE.length - 1);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int colder = (PALETTE[(int) place] >> shift) & 0xFF;
      int hotter = (PALETTE[(int) place + 1] >> shift) & 0xFF;
      rgb |= (int) (colder + (hotter - colder) * (place % 1)) << shift;
    }
    return rgb;
  }
}
