package org.mcdata.console.map;

import java.util.Collection;

/** The part of the world that is on show. At a zoom of 0 the world would be one tile wide. */
record Viewport(Spot centre, int zoom, double width, double height) {
  private static final int MIN_ZOOM = 2;
  static final int MAX_ZOOM = 20;
  static final int STREET_ZOOM = 16;
  static final Viewport WORLD = new Viewport(new Spot(0.5, 0.4), MIN_ZOOM, 0, 0);
  private static final double MARGIN = 70;

  Viewport {
    centre = new Spot(centre.x() - Math.floor(centre.x()), Math.max(0, Math.min(1, centre.y())));
    zoom = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, zoom));
  }

  /** The world's width in pixels. */
  static double scaleAt(int zoom) {
    return Math.scalb((double) Tile.PIXELS, zoom);
  }

  double scale() {
    return scaleAt(zoom);
  }

  /** Of the spot's nearest copy, since the world repeats past 180°. */
  double x(Spot spot) {
    return width / 2 + spot.eastOf(centre) * scale();
  }

  double y(Spot spot) {
    return height / 2 + (spot.y() - centre.y()) * scale();
  }

  boolean shows(Spot spot, double margin) {
    return Math.abs(x(spot) - width / 2) <= width / 2 + margin
        && Math.abs(y(spot) - height / 2) <= height / 2 + margin;
  }

  Spot at(double x, double y) {
    return new Spot(
        centre.x() + (x - width / 2) / scale(), centre.y() + (y - height / 2) / scale());
  }

  double pixelsBetween(Spot one, Spot other) {
    return Math.hypot(one.eastOf(other), one.y() - other.y()) * scale();
  }

  double metresPerPixel() {
    return centre.metresRound() / scale();
  }

  Viewport sized(double newWidth, double newHeight) {
    return new Viewport(centre, zoom, newWidth, newHeight);
  }

  Viewport on(Spot spot) {
    return new Viewport(spot, zoom, width, height);
  }

  /** On the spot, and near enough to tell streets apart. */
  Viewport closeOn(Spot spot) {
    return on(spot).atLeast(STREET_ZOOM);
  }

  Viewport atLeast(int least) {
    return new Viewport(centre, Math.max(zoom, least), width, height);
  }

  Viewport moved(double east, double south) {
    return on(at(width / 2 + east, height / 2 + south));
  }

  /** What is under that pixel stays under it. */
  Viewport zoomed(int steps, double x, double y) {
    return new Viewport(at(x, y), zoom + steps, width, height).moved(width / 2 - x, height / 2 - y);
  }

  /** The nearest view of them all, up to that zoom. It looks across 180° if that is narrower. */
  Viewport around(Collection<Spot> spots, int nearest) {
    if (spots.isEmpty()) {
      return this;
    }
    double[] xs = spots.stream().mapToDouble(s -> s.x() - Math.floor(s.x())).sorted().toArray();
    double west = xs[0];
    double wide = xs[xs.length - 1] - west;
    for (int i = 1; i < xs.length; i++) {
      if (1 - (xs[i] - xs[i - 1]) < wide) {
        wide = 1 - (xs[i] - xs[i - 1]);
        west = xs[i];
      }
    }
    java.util.DoubleSummaryStatistics ys = spots.stream().mapToDouble(Spot::y).summaryStatistics();
    int fitting = nearest;
    while (fitting > MIN_ZOOM
        && (wide * scaleAt(fitting) > Math.max(MARGIN, width - MARGIN)
            || (ys.getMax() - ys.getMin()) * scaleAt(fitting)
                > Math.max(MARGIN, height - MARGIN))) {
      fitting--;
    }
    return new Viewport(
        new Spot(west + wide / 2, (ys.getMin() + ys.getMax()) / 2), fitting, width, height);
  }
}
