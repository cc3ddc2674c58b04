package org.mcdata.console.map;

/** One square of the world, numbered from the north-west as tile servers do. */
record Tile(int zoom, int x, int y) {
  static final int PIXELS = 256;

  /** The tile that holds this one at a lesser zoom. */
  Tile above(int lesser) {
    return new Tile(lesser, x >> (zoom - lesser), y >> (zoom - lesser));
  }

  /** The share of the world's width that it covers. */
  double span() {
    return Math.scalb(1.0, -zoom);
  }
}
