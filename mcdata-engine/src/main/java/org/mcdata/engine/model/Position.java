package org.mcdata.engine.model;

/** A point on the WGS 84 ellipsoid, in degrees north and east. */
public record Position(double latitude, double longitude) {
  private static final double EARTH_METRES = 6_371_008.8;

  public Position {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
      throw new IllegalArgumentException("no such position: " + latitude + ", " + longitude);
    }
  }

  /** The point that far along a great circle which sets off that many degrees east of north. */
  public Position moved(double metres, double bearing) {
    double arc = metres / EARTH_METRES;
    double from = Math.toRadians(latitude);
    double heading = Math.toRadians(bearing);
    double sine =
        Math.sin(from) * Math.cos(arc) + Math.cos(from) * Math.sin(arc) * Math.cos(heading);
    double east =
        Math.atan2(
            Math.sin(heading) * Math.sin(arc) * Math.cos(from),
            Math.cos(arc) - Math.sin(from) * sine);
    return new Position(
        Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine)))),
        Math.IEEEremainder(longitude + Math.toDegrees(east), 360));
  }

  /** Along the ground, on a sphere, and so within half a percent. */
  public double metresTo(Position other) {
    double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
    double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
    double chord =
        north * north
            + Math.cos(Math.toRadians(latitude))
                * Math.cos(Math.toRadians(other.latitude))
                * east
                * east;
    return 2 * EARTH_METRES * Math.asin(Math.min(1, Math.sqrt(chord)));
  }
}
