package org.mcdata.console.map;

import org.mcdata.engine.model.Position;

/** A place on the Web Mercator square. Both run from 0 to 1, x eastwards and y southwards. */
record Spot(double x, double y) {
  private static final double EQUATOR_METRES = 40_030_229;
  private static final double EDGE_LATITUDE = 85.051_128_78;

  static Spot of(Position position) {
    return of(position.latitude(), position.longitude());
  }

  static Spot of(double latitude, double longitude) {
    double within = Math.max(-EDGE_LATITUDE, Math.min(EDGE_LATITUDE, latitude));
    return new Spot(
        longitude / 360 + 0.5,
        0.5 - Math.log(Math.tan(Math.toRadians(45 + within / 2))) / (2 * Math.PI));
  }

  Position position() {
    return new Position(
        Math.toDegrees(Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI))),
        (x - Math.floor(x)) * 360 - 180);
  }

  /** How far east of the other it is, the short way round. */
  double eastOf(Spot other) {
    return x - other.x - Math.rint(x - other.x);
  }

  /** The length of its parallel, which is what the square's width stands for here. */
  double metresRound() {
    return EQUATOR_METRES * Math.cos(Math.toRadians(position().latitude()));
  }
}
