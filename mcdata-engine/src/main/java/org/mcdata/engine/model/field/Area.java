package org.mcdata.engine.model.field;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import org.mcdata.engine.model.Position;

/**
 * A part of the earth's surface. Its constructors throw {@link IllegalArgumentException} with the
 * cause.
 */
public sealed interface Area {
  /** Make it once for many positions. */
  Predicate<Position> test();

  /** All within that distance along the ground. */
  record Circle(Position centre, double metres) implements Area {
    public static final int MAX_METRES = 5_000_000;

    public Circle {
      requireNonNull(centre, "a circle needs a centre");
      if (!(metres >= 1 && metres <= MAX_METRES)) {
        throw new IllegalArgumentException(
            "a circle's radius is from 1 m to " + MAX_METRES / 1_000 + " km");
      }
    }

    @Override
    public Predicate<Position> test() {
      return position -> centre.metresTo(position) <= metres;
    }
  }

  /**
   * Its edges are straight on a Mercator map, and each goes the short way round, across 180° if
   * need be.
   */
  record Polygon(List<Position> corners) implements Area {
    public static final int MAX_CORNERS = 200;

    public Polygon {
      corners = List.copyOf(requireNonNull(corners, "a polygon needs corners"));
      if (corners.size() < 3 || corners.size() > MAX_CORNERS) {
        throw new IllegalArgumentException("a polygon has 3 to " + MAX_CORNERS + " corners");
      }
      if (!Outline.of(corners).isValid()) {
        throw new IllegalArgumentException(
            "a polygon must enclose something, and its edges must not cross or go round a pole");
      }
    }

    @Override
    public Predicate<Position> test() {
      return Outline.of(corners).test();
    }
  }
}
