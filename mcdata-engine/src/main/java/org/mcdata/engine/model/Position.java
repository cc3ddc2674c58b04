package org.mcdata.engine.model;

/** A point on the WGS 84 ellipsoid, in degrees north and east. */
public record Position(double latitude, double longitude) {
  public Position {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
      throw new IllegalArgumentException("no such position: " + latitude + ", " + longitude);
    }
  }
}
