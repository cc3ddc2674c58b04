package org.mcdata.console.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.mcdata.console.map.Lettering.Face;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;

/**
 * Draws the units. Shape says as much as colour: a disc is available, a square is not, a hollow one
 * is stale, and an alarm is a triangle or a rhombus as everywhere else.
 */
final class UnitPainter {
  private static final double RADIUS = 6;
  private static final double ALARM_RADIUS = 24;
  private static final int MAX_LABEL = 44;
  private static final int MOST_NAMED = 3;
  private static final int MAX_STACKED = 12;

  /** The lines of a label. */
  private record Caption(String title, String detail) {}

  private final MapModel model;
  private final Map<McDataId, Caption> captions = new HashMap<>();
  private final List<Rectangle2D> alarmRoom = new ArrayList<>();

  UnitPainter(MapModel model) {
    this.model = model;
    model.revision().subscribe(revision -> captions.clear());
    model.viewport().map(Viewport::zoom).subscribe(zoom -> captions.clear());
  }

  /** Keeps the room that units need, and gives what draws them, to run after all that is below. */
  Runnable place(Pen pen, boolean lit) {
    List<Cluster> ordinary = new ArrayList<>();
    List<Pin> alarms = new ArrayList<>();
    alarmRoom.clear();
    for (Cluster cluster : model.clusters()) {
      if (cluster.first().isAlarm()) {
        alarms.add(cluster.first());
        Point2D at = alarmPlace(pen.view, cluster.spot());
        alarmRoom.add(
            new Rectangle2D(
                at.getX() - ALARM_RADIUS,
                at.getY() - ALARM_RADIUS,
                2 * ALARM_RADIUS,
                2 * ALARM_RADIUS));
        pen.take(
            at.getX() - ALARM_RADIUS, at.getY() - ALARM_RADIUS, 2 * ALARM_RADIUS, 2 * ALARM_RADIUS);
      } else if (pen.view.shows(cluster.spot(), Pen.MARGIN)) {
        ordinary.add(cluster);
        double radius = radius(cluster);
        pen.take(
            pen.x(cluster.spot()) - radius, pen.y(cluster.spot()) - radius, 2 * radius, 2 * radius);
      }
    }
    // The gravest chooses its room first, and is drawn last.
    alarms.sort(Pin.GRAVEST_FIRST);
    List<Runnable> plates = new ArrayList<>();
    alarms.forEach(pin -> plates.add(0, plate(pen, pin, lit && pin.calling())));
    Collections.reverse(alarms);
    List<Runnable> labels = new ArrayList<>();
    ordinary.forEach(cluster -> label(pen, cluster).ifPresent(labels::add));
    return () -> {
      alarms.stream()
          .filter(pin -> !pin.isSettled())
          .forEach(pin -> halo(pen, pin, lit && pin.calling()));
      labels.forEach(Runnable::run);
      ordinary.forEach(cluster -> mark(pen, cluster));
      model
          .chosenPin()
          .filter(pin -> !pin.isAlarm())
          .ifPresent(
              pin -> pen.ring(pen.palette.text(), pen.x(pin.spot()), pen.y(pin.spot()), 12, 2));
      plates.forEach(Runnable::run);
      alarms.forEach(pin -> alarm(pen, pin, lit && pin.calling()));
    };
  }

  /** An alarm that is out of sight waits at the edge, on the way to it. */
  static Point2D alarmPlace(Viewport view, Spot spot) {
    Point2D middle = new Point2D(view.width() / 2, view.height() / 2);
    Point2D way = new Point2D(view.x(spot), view.y(spot)).subtract(middle);
    double beyond =
        Math.max(
            Math.abs(way.getX()) / Math.max(1, middle.getX() - ALARM_RADIUS),
            Math.abs(way.getY()) / Math.max(1, middle.getY() - ALARM_RADIUS));
    Point2D place = middle.add(view.shows(spot, 0) ? way : way.multiply(1 / beyond));
    return new Point2D(Math.rint(place.getX()), Math.rint(place.getY()));
  }

  private static double radius(Cluster cluster) {
    return cluster.isSingle()
        ? RADIUS + 1
        : 8 + 3.0 * String.valueOf(cluster.pins().size()).length();
  }

  private static void mark(Pen pen, Cluster cluster) {
    Palette palette = pen.palette;
    double x = pen.x(cluster.spot());
    double y = pen.y(cluster.spot());
    if (cluster.isStale()) {
      pen.disc(palette.muted(), x, y, radius(cluster));
      pen.disc(palette.ground(), x, y, radius(cluster) - 1.5);
    } else if (!cluster.isSingle()) {
      pen.disc(palette.cluster(), x, y, radius(cluster));
    } else if (cluster.first().available()) {
      pen.disc(palette.available(), x, y, RADIUS + 1);
    } else {
      pen.fill(palette.accent(), x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
    }
    if (!cluster.isSingle()) {
      String count = String.valueOf(cluster.pins().size());
      pen.write(
          count,
          Face.STRONG,
          cluster.isStale() ? palette.muted() : palette.text(),
          x - pen.letters.width(Face.STRONG, count) / 2,
          y - pen.letters.height(Face.STRONG) / 2);
    }
  }

  /** Beside its mark, wherever there is room: in full, or else the call sign alone. */
  private Optional<Runnable> label(Pen pen, Cluster cluster) {
    if (cluster.pins().size() > MOST_NAMED) {
      return Optional.empty();
    }
    Caption full = captions.computeIfAbsent(cluster.first().user(), user -> caption(cluster));
    return label(pen, cluster, full)
        .or(
            () ->
                cluster.isSingle()
                    ? label(
                        pen,
                        cluster,
                        new Caption(Words.shorten(cluster.first().name(), MAX_LABEL), ""))
                    : Optional.empty());
  }

  private static Optional<Runnable> label(Pen pen, Cluster cluster, Caption caption) {
    double line = pen.letters.height(Face.STRONG);
    double width =
        6
            + Math.max(
                pen.letters.width(Face.STRONG, caption.title()),
                pen.letters.width(Face.SMALL, caption.detail()));
    double height = line + (caption.detail().isEmpty() ? 0 : pen.letters.height(Face.SMALL));
    Point2D at = new Point2D(pen.x(cluster.spot()), pen.y(cluster.spot()));
    return room(pen, at, radius(cluster) + 3, width, height, false)
        .map(
            corner ->
                () -> {
                  Palette palette = pen.palette;
                  double x = corner.getX();
                  pen.fill(
                      palette.ground().deriveColor(0, 1, 1, 0.8), x, corner.getY(), width, height);
                  pen.write(
                      caption.title(),
                      Face.STRONG,
                      cluster.isStale() ? palette.muted() : palette.text(),
                      x + 3,
                      corner.getY());
                  pen.write(
                      caption.detail(), Face.SMALL, palette.muted(), x + 3, corner.getY() + line);
                });
  }

  private Caption caption(Cluster cluster) {
    if (cluster.isSingle()) {
      return new Caption(
          Words.shorten(cluster.first().title(), MAX_LABEL),
          Words.shorten(cluster.first().detail(model.now()), MAX_LABEL));
    }
    long stale = cluster.pins().stream().filter(Pin::stale).count();
    return new Caption(
        Words.shorten(
            cluster.pins().stream().map(Pin::name).collect(Collectors.joining(", ")), MAX_LABEL),
        stale == 0 ? "" : Words.of("map.someStale", stale));
  }

  /** Takes the first free place: right, left, below or above. */
  private static Optional<Point2D> room(
      Pen pen, Point2D at, double gap, double width, double height, boolean inSight) {
    double[][] offsets = {
      {gap, -height / 2},
      {-gap - width, -height / 2},
      {-width / 2, gap},
      {-width / 2, -gap - height}
    };
    for (double[] offset : offsets) {
      double x = Math.rint(at.getX() + offset[0]);
      double y = Math.rint(at.getY() + offset[1]);
      boolean whole =
          x >= 0 && x + width <= pen.view.width() && y >= 0 && y + height <= pen.view.height();
      if ((whole || !inSight) && pen.isFree(x, y, width, height)) {
        pen.take(x, y, width, height);
        return Optional.of(new Point2D(x, y));
      }
    }
    return Optional.empty();
  }

  /** An alarm's label is never left out. With no room it covers what is there. */
  private Runnable plate(Pen pen, Pin pin, boolean lit) {
    String title = Marks.word(pin.urgency()) + "  " + Words.shorten(pin.name(), MAX_LABEL);
    String age = Words.of(pin.stale() ? "map.alarmStale" : "map.alarmFix", pin.age(model.now()));
    String detail =
        pin.noteEnd(
            pen.view.shows(pin.spot(), 0)
                ? age
                : Words.of(
                    "map.outOfSight",
                    Coordinates.way(pen.view.centre().position(), pin.fix().position())));
    Face face = pin.isSettled() ? Face.STRONG : Face.LARGE;
    Face lesser = pin.isSettled() ? Face.SMALL : Face.STRONG;
    double line = pen.letters.height(face);
    double width = 14 + Math.max(pen.letters.width(face, title), pen.letters.width(lesser, detail));
    double height = line + pen.letters.height(lesser) + 6;
    Point2D at = alarmPlace(pen.view, pin.spot());
    Point2D corner =
        room(pen, at, ALARM_RADIUS + 2, width, height, true)
            .orElseGet(() -> force(pen, at, width, height));
    alarmRoom.add(new Rectangle2D(corner.getX(), corner.getY(), width, height));
    return () -> {
      Color colour = Palette.urgent(pin.urgency(), lit);
      pen.canvas.setStroke(colour);
      pen.canvas.setLineWidth(2);
      pen.canvas.strokeLine(
          at.getX(), at.getY(), corner.getX() + width / 2, corner.getY() + height / 2);
      pen.fill(colour, corner.getX(), corner.getY(), width, height);
      if (pin.isSettled()) {
        pen.fill(pen.palette.ground(), corner.getX() + 1, corner.getY() + 1, width - 2, height - 2);
      }
      Color ink = pin.isSettled() ? pen.palette.text() : Palette.onUrgent(pin.urgency());
      pen.write(title, face, ink, corner.getX() + 7, corner.getY() + 3);
      pen.write(detail, lesser, ink, corner.getX() + 7, corner.getY() + 3 + line);
    };
  }

  /** Over units if need be, but beside the marks and plates of other alarms. */
  private Point2D force(Pen pen, Point2D at, double width, double height) {
    double right = at.getX() + ALARM_RADIUS;
    double x = right + width <= pen.view.width() ? right : at.getX() - ALARM_RADIUS - width;
    double y = Math.rint(Math.max(0, Math.min(pen.view.height() - height, at.getY() - height / 2)));
    double step = (height + 3) * (at.getY() < pen.view.height() / 2 ? 1 : -1);
    for (int i = 0;
        i < MAX_STACKED
            && alarmRoom.stream().anyMatch(new Rectangle2D(x, y, width, height)::intersects);
        i++) {
      y += step;
    }
    pen.take(x, y, width, height);
    return new Point2D(x, y);
  }

  private static void halo(Pen pen, Pin pin, boolean lit) {
    Point2D at = alarmPlace(pen.view, pin.spot());
    Color colour = Palette.urgent(pin.urgency(), lit);
    pen.disc(colour.deriveColor(0, 1, 1, 0.25), at.getX(), at.getY(), lit ? 52 : 38);
  }

  private static void alarm(Pen pen, Pin pin, boolean lit) {
    Point2D at = alarmPlace(pen.view, pin.spot());
    double x = at.getX();
    double y = at.getY();
    Color colour = Palette.urgent(pin.urgency(), lit);
    Color disc = pin.isSettled() ? pen.palette.ground() : colour;
    pen.disc(disc, x, y, ALARM_RADIUS - 4);
    pen.ring(pin.isSettled() ? colour : Color.WHITE, x, y, ALARM_RADIUS - 4, 2);
    pen.canvas.setFill(pin.isSettled() ? pen.palette.muted() : Palette.onUrgent(pin.urgency()));
    if (pin.urgency() == Urgency.EMERGENCY) {
      pen.canvas.fillPolygon(
          new double[] {x, x + 13, x - 13}, new double[] {y - 14, y + 9, y + 9}, 3);
    } else {
      pen.canvas.fillPolygon(
          new double[] {x, x + 14, x, x - 14}, new double[] {y - 14, y, y + 14, y}, 4);
    }
    pen.fill(disc, x - 1, y - 6, 2, 8);
    pen.fill(disc, x - 1, y + 4, 2, 2);
  }
}
