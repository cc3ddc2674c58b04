package org.mcdata.console.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.locationtech.jts.geom.Envelope;
import org.mcdata.console.map.Lettering.Face;
import org.mcdata.console.ui.Words;

/** Draws what lies under the units: tiles or a grid, the names of places, and the scale. */
final class GroundPainter {
  private static final int MAX_NAMES = 60;
  private static final int MAX_CANDIDATES = 1_500;
  private static final int STAND_IN_LEVELS = 3;
  private static final double GRID_PIXELS = 260;
  private static final double SCALE_PIXELS = 150;

  private GroundPainter() {}

  /** A tile that is not yet painted has one of a lesser zoom stand in for it. */
  static void tiles(Pen pen, Ground ground, int density) {
    Viewport view = pen.view;
    int count = 1 << view.zoom();
    long left = Math.round(view.centre().x() * view.scale() - view.width() / 2);
    long top = Math.round(view.centre().y() * view.scale() - view.height() / 2);
    List<Tile> wanted = new ArrayList<>();
    for (long row = Math.max(0, Math.floorDiv(top, Tile.PIXELS));
        row < count && row * Tile.PIXELS - top < (long) view.height();
        row++) {
      for (long column = Math.floorDiv(left, Tile.PIXELS);
          column * Tile.PIXELS - left < (long) view.width();
          column++) {
        Tile tile = new Tile(view.zoom(), Math.floorMod(column, count), (int) row);
        wanted.add(tile);
        draw(
            pen,
            ground,
            tile,
            (double) (column * Tile.PIXELS - left),
            (double) (row * Tile.PIXELS - top));
      }
    }
    ground.want(wanted, pen.palette, density);
  }

  /** Meridians and parallels at round numbers of degrees. */
  static void grid(Pen pen) {
    Viewport view = pen.view;
    Color line = pen.palette.ground().interpolate(pen.palette.muted(), 0.22);
    double perPixel = 360 / view.scale();
    double step = round(GRID_PIXELS * perPixel);
    double west = (view.at(0, 0).x() - 0.5) * 360;
    for (long i = (long) Math.ceil(west / step);
        (double) i * step < west + view.width() * perPixel;
        i++) {
      double longitude = (double) i * step;
      double x = Math.rint((longitude - west) / perPixel);
      pen.fill(line, x, 0, 1, view.height());
      pen.caption(
          degrees(Math.IEEEremainder(longitude, 360), "east", "west"),
          pen.palette.muted(),
          x + 2,
          2);
    }
    step =
        round(
            GRID_PIXELS * perPixel * Math.cos(Math.toRadians(view.centre().position().latitude())));
    double north = Math.min(85, view.at(0, 0).position().latitude());
    double south = Math.max(-85, view.at(0, view.height()).position().latitude());
    for (long i = (long) Math.ceil(south / step); (double) i * step < north; i++) {
      double y = pen.y(Spot.of((double) i * step, 0));
      pen.fill(line, 0, y, view.width(), 1);
      pen.caption(degrees((double) i * step, "north", "south"), pen.palette.muted(), 2, y + 2);
    }
  }

  /** Those that have room, once the units have taken theirs. */
  static void names(Pen pen, List<Overlay> overlays) {
    Viewport view = pen.view;
    Spot from = view.at(-Pen.MARGIN / 2.0, 0);
    Spot to = view.at(view.width() + Pen.MARGIN / 2.0, view.height());
    List<Overlay.Name> names = new ArrayList<>();
    for (Overlay overlay : overlays) {
      for (int lap = -1; lap <= 1; lap++) {
        overlay
            .namesIn(new Envelope(from.x() + lap, to.x() + lap, from.y(), to.y()))
            .filter(name -> name.dot() || view.zoom() >= name.kind().namedFrom)
            .limit(MAX_CANDIDATES)
            .forEach(names::add);
      }
    }
    names.sort(Comparator.comparing(name -> name.kind().namedFrom));
    int written = 0;
    for (Overlay.Name name : names) {
      if (name.dot()) {
        pen.fill(pen.palette.muted(), pen.x(name.spot()) - 2, pen.y(name.spot()) - 2, 4, 4);
      }
      if (written < MAX_NAMES && !name.text().isEmpty() && write(pen, name)) {
        written++;
      }
    }
  }

  static void scale(Pen pen) {
    double metres = round(SCALE_PIXELS * pen.view.metresPerPixel());
    double length = Math.rint(metres / pen.view.metresPerPixel());
    double y = pen.view.height() - 10;
    pen.caption(
        Coordinates.distance(metres),
        pen.palette.text(),
        14,
        y - 2 - pen.letters.height(Face.SMALL));
    pen.fill(pen.palette.text(), 10, y, length, 2);
    pen.fill(pen.palette.text(), 10, y - 6, 2, 6);
    pen.fill(pen.palette.text(), 8 + length, y - 6, 2, 6);
  }

  /** The greatest of 1, 2, 5, 10, 20 and so on, or of their tenths, that is no more than that. */
  private static double round(double most) {
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
  }

  private static boolean write(Pen pen, Overlay.Name name) {
    Face face = name.kind() == Overlay.Kind.PLACE ? Face.STRONG : Face.SMALL;
    double width = pen.letters.width(face, name.text());
    double height = pen.letters.height(face);
    double x = pen.x(name.spot());
    double y = pen.y(name.spot()) + (name.dot() ? height / 2 + 3 : 0);
    double sine = Math.abs(Math.sin(Math.toRadians(name.turn())));
    double cosine = Math.cos(Math.toRadians(name.turn()));
    double wide = width * cosine + height * sine;
    double high = width * sine + height * cosine;
    if (!pen.isFree(x - wide / 2, y - high / 2, wide, high)) {
      return false;
    }
    pen.take(x - wide / 2, y - high / 2, wide, high);
    pen.canvas.save();
    pen.canvas.translate(x, y);
    pen.canvas.rotate(name.turn());
    pen.write(name.text(), face, pen.palette.muted(), -width / 2, -height / 2);
    pen.canvas.restore();
    return true;
  }

  private static void draw(Pen pen, Ground ground, Tile tile, double x, double y) {
    for (int up = 0; up <= Math.min(tile.zoom(), STAND_IN_LEVELS); up++) {
      Image image = ground.get(tile.above(tile.zoom() - up));
      if (image != null) {
        int parts = 1 << up;
        double side = image.getWidth() / parts;
        pen.canvas.drawImage(
            image,
            tile.x() % parts * side,
            tile.y() % parts * side,
            side,
            side,
            x,
            y,
            Tile.PIXELS,
            Tile.PIXELS);
        return;
      }
    }
  }

  private static String degrees(double angle, String positive, String negative) {
    return Words.of(
        "map.degrees", Math.abs(angle), Words.of("compass." + (angle < 0 ? negative : positive)));
  }
}
