package org.mcdata.engine.wire.binary;

import org.mcdata.engine.model.Position;
import org.mcdata.engine.wire.MalformedException;

/**
 * A position as two 24-bit numbers (TS 23.032 6.1): latitude as sign and magnitude, longitude in
 * two's complement. A step is under 2.4 m.
 */
public record Coordinates(int latitude, int longitude) {
  private static final int SIGN = 1 << 23;
  private static final int RANGE = 1 << 24;

  public Coordinates {
    if (latitude < 0 || latitude >= RANGE || longitude < 0 || longitude >= RANGE) {
      throw new MalformedException("a coordinate does not fit in three octets");
    }
  }

  public static Coordinates of(Position position) {
    int magnitude = (int) Math.min(SIGN - 1, Math.abs(position.latitude()) * SIGN / 90);
    int east = (int) Math.floor(position.longitude() * RANGE / 360);
    return new Coordinates(
        position.latitude() < 0 ? magnitude | SIGN : magnitude, east & (RANGE - 1));
  }

  public Position position() {
    int north = latitude < SIGN ? latitude : SIGN - latitude;
    int east = longitude < SIGN ? longitude : longitude - RANGE;
    return new Position(north * 90.0 / SIGN, east * 360.0 / RANGE);
  }
}
