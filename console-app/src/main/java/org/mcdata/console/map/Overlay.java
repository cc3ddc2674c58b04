package org.mcdata.console.map;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The shapes and names of a GeoJSON file, indexed by where they are. */
final class Overlay implements Layer {
  /** In the order in which they are painted. */
  enum Kind {
    LAND(14),
    GREEN(15),
    WATER(13),
    RIVER(14),
    BUILDING(16),
    ROAD(16),
    MAIN_ROAD(14),
    RAIL(15),
    OTHER(13),
    PLACE(0);

    /** The least zoom at which its name is written. */
    final int namedFrom;

    Kind(int namedFrom) {
      this.namedFrom = namedFrom;
    }
  }

  /** A line, or a polygon with its holes, in the units of a {@link Spot}. */
  record Figure(Kind kind, Path2D path, boolean closed) {}

  /** {@code turn} is in degrees clockwise, along a line. A landmark has a {@code dot}. */
  record Name(Kind kind, String text, Spot spot, double turn, boolean dot) {}

  private final STRtree figures = new STRtree();
  private final STRtree names = new STRtree();
  private final Envelope all = new Envelope();

  Overlay(List<Figure> allFigures, List<Name> allNames) {
    for (Figure figure : allFigures) {
      java.awt.geom.Rectangle2D box = figure.path().getBounds2D();
      add(
          figures,
          new Envelope(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()),
          figure);
    }
    for (Name name : allNames) {
      Spot spot = name.spot();
      add(names, new Envelope(spot.x(), spot.x(), spot.y(), spot.y()), name);
    }
    figures.build();
    names.build();
  }

  Stream<Figure> figuresIn(Envelope box) {
    return within(figures, box, Figure.class);
  }

  Stream<Name> namesIn(Envelope box) {
    return within(names, box, Name.class);
  }

  Stream<Name> names() {
    return namesIn(all);
  }

  @Override
  public List<Spot> extent() {
    return List.of(
        new Spot(all.getMinX(), all.getMinY()),
        new Spot(all.centre().x, all.centre().y),
        new Spot(all.getMaxX(), all.getMaxY()));
  }

  private void add(STRtree index, Envelope box, Object item) {
    index.insert(box, item);
    all.expandToInclude(box);
  }

  private static <T> Stream<T> within(STRtree index, Envelope box, Class<T> type) {
    List<?> found = index.query(box);
    return found.stream().map(type::cast);
  }
}
