package org.mcdata.console.map;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Units that are too close at some zoom to be drawn apart, or one that stands alone. */
record Cluster(Spot spot, List<Pin> pins) {
  private static final double REACH = 26;

  /** Where a tile would have more marks than this, they are gathered from further. */
  private static final int CROWD = 10;

  private static final double CROWDED_REACH = 64;

  /**
   * It depends on the zoom alone, so nothing regroups while the map is panned.
   *
   * @param apart which stay out of every cluster
   */
  static List<Cluster> of(Collection<Pin> pins, int zoom, Predicate<Pin> apart) {
    List<Cluster> result = new ArrayList<>();
    List<Cluster> singles = new ArrayList<>();
    pins.forEach(
        pin -> (apart.test(pin) ? result : singles).add(new Cluster(pin.spot(), List.of(pin))));
    List<Cluster> near = gather(singles, zoom, REACH);
    Map<Tile, Integer> counts = new HashMap<>();
    near.forEach(cluster -> counts.merge(cluster.tile(zoom), 1, Integer::sum));
    List<Cluster> crowded = new ArrayList<>();
    near.forEach(
        cluster ->
            (counts.getOrDefault(cluster.tile(zoom), 0) > CROWD ? crowded : result).add(cluster));
    result.addAll(gather(crowded, zoom, CROWDED_REACH));
    return result;
  }

  Pin first() {
    return pins.get(0);
  }

  boolean isSingle() {
    return pins.size() == 1;
  }

  boolean isStale() {
    return pins.stream().allMatch(Pin::stale);
  }

  private Tile tile(int zoom) {
    return new Tile(zoom, (int) Math.scalb(spot.x(), zoom), (int) Math.scalb(spot.y(), zoom));
  }

  /** Each joins the first within reach, whose place the cluster keeps, so that none overlap. */
  private static List<Cluster> gather(List<Cluster> parts, int zoom, double pixels) {
    double reach = pixels / Viewport.scaleAt(zoom);
    long columns = (long) (1 / reach);
    Map<Long, List<Cluster>> cells = new HashMap<>();
    List<Cluster> result = new ArrayList<>();
    for (Cluster part : parts) {
      long column = (long) (part.spot.x() * (double) columns);
      long row = (long) (part.spot.y() * (double) columns);
      Cluster home = null;
      for (int i = 0; i < 9 && home == null; i++) {
        long cell = (row + i / 3 - 1) * columns + Math.floorMod(column + i % 3 - 1, columns);
        for (Cluster other : cells.getOrDefault(cell, List.of())) {
          double east = part.spot.eastOf(other.spot);
          double south = part.spot.y() - other.spot.y();
          if (east * east + south * south < reach * reach) {
            home = other;
          }
        }
      }
      if (home == null) {
        home = new Cluster(part.spot, new ArrayList<>());
        result.add(home);
        cells
            .computeIfAbsent(row * columns + column % columns, cell -> new ArrayList<>())
            .add(home);
      }
      home.pins.addAll(part.pins);
    }
    return result;
  }
}
