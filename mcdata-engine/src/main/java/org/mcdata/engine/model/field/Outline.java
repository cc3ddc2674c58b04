package org.mcdata.engine.model.field;

import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.mcdata.engine.model.Position;

/** A polygon on a Mercator plane, on which its longitudes run on past 180°. */
record Outline(Polygon shape, boolean closes) {
  private static final GeometryFactory PLANE = new GeometryFactory();
  private static final double NEAR_THE_POLE = 89.9;

  static Outline of(List<Position> corners) {
    Coordinate[] ring = new Coordinate[corners.size() + 1];
    double east = corners.get(0).longitude();
    for (int i = 0; i < corners.size(); i++) {
      Position corner = corners.get(i);
      east = corner.longitude() + 360 * Math.rint((east - corner.longitude()) / 360);
      ring[i] = new Coordinate(east, north(corner));
    }
    ring[corners.size()] = ring[0];
    return new Outline(PLANE.createPolygon(ring), Math.abs(east - ring[0].x) <= 180);
  }

  boolean isValid() {
    return closes && shape.isValid();
  }

  Predicate<Position> test() {
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(shape);
    double west = shape.getEnvelopeInternal().getMinX();
    return position ->
        locator.locate(
                new Coordinate(
                    position.longitude() + 360 * Math.ceil((west - position.longitude()) / 360),
                    north(position)))
            != Location.EXTERIOR;
  }

  private static double north(Position position) {
    double latitude = Math.max(-NEAR_THE_POLE, Math.min(NEAR_THE_POLE, position.latitude()));
    return Math.log(Math.tan(Math.toRadians(45 + latitude / 2)));
  }
}
