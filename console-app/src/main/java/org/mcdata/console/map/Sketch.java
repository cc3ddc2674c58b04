package org.mcdata.console.map;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.field.Area;

/** An area that is being drawn. A circle's corners are its centre, and then a point of its edge. */
record Sketch(boolean circle, List<Position> corners) {
  private static final int CIRCLE_STEPS = 72;
  private static final double EARTH_METRES = 6_371_008.8;

  Sketch plus(Position corner) {
    return new Sketch(circle, Stream.concat(corners.stream(), Stream.of(corner)).toList());
  }

  Sketch minusLast() {
    return new Sketch(circle, corners.subList(0, Math.max(0, corners.size() - 1)));
  }

  /** Throws a {@link Problem} if it is no area. */
  Area area() {
    return circle
        ? circle(corners.get(0), Math.rint(corners.get(0).metresTo(corners.get(1))))
        : checked(() -> new Area.Polygon(corners));
  }

  private static Area circle(Position centre, double metres) {
    return checked(() -> new Area.Circle(centre, metres));
  }

  static List<Spot> outline(Area area) {
    return area instanceof Area.Circle round
        ? ring(round.centre(), round.metres())
        : ((Area.Polygon) area).corners().stream().map(Spot::of).toList();
  }

  /** The points at that distance along the ground, which on the map are not quite a circle. */
  static List<Spot> ring(Position centre, double metres) {
    double arc = metres / EARTH_METRES;
    double from = Math.toRadians(centre.latitude());
    return IntStream.range(0, CIRCLE_STEPS)
        .mapToDouble(step -> 2 * Math.PI * step / CIRCLE_STEPS)
        .mapToObj(
            bearing -> {
              double sine =
                  Math.sin(from) * Math.cos(arc)
                      + Math.cos(from) * Math.sin(arc) * Math.cos(bearing);
              double east =
                  Math.atan2(
                      Math.sin(bearing) * Math.sin(arc) * Math.cos(from),
                      Math.cos(arc) - Math.sin(from) * sine);
              return Spot.of(
                  Math.toDegrees(Math.asin(sine)), centre.longitude() + Math.toDegrees(east));
            })
        .toList();
  }

  private static Area checked(Supplier<Area> area) {
    try {
      return area.get();
    } catch (IllegalArgumentException e) {
      throw new Problem(Words.of("map.noArea", String.valueOf(e.getMessage())), e);
    }
  }
}
