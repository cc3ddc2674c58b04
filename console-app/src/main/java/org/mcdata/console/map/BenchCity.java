package org.mcdata.console.map;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Path2D;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.mcdata.console.map.Overlay.Kind;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.FieldSettings;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.field.Unit;

/** An invented city of 12 km square, whose units each report in turn. One of them is in alarm. */
final class BenchCity implements FieldPicture {
  private static final Duration PERIOD = Duration.ofSeconds(5);
  static final Spot CENTRE = Spot.of(53.4, -2.9);
  private static final double SIDE = 12_000 / CENTRE.metresRound();
  private static final int BLOCKS = 80;
  private static final List<Status> STATUSES =
      List.of(
          new Status(1, "Available", true),
          new Status(2, "En route", false),
          new Status(3, "On scene", false));

  private final Random random = new Random(7);
  private final List<Unit> units = new ArrayList<>();
  private final Instant start = Instant.now();
  private long reports;

  BenchCity(int count) {
    for (int i = 0; i < count; i++) {
      Fix fix = new Fix(at(random.nextDouble(), random.nextDouble()).position(), start);
      McDataId user = McDataId.of("unit-" + i, "bench.invalid");
      units.add(
          new Unit(
              user,
              fix,
              new Unit.Doing(STATUSES.get(i % STATUSES.size()), user, start),
              List.of(),
              null));
    }
  }

  /** 6,400 buildings between named streets. */
  static Overlay streets() {
    List<Overlay.Figure> figures = new ArrayList<>();
    List<Overlay.Name> names = new ArrayList<>();
    double block = 1.0 / BLOCKS;
    for (int i = 0; i < BLOCKS; i++) {
      Kind kind = i % 8 == 0 ? Kind.MAIN_ROAD : Kind.ROAD;
      figures.add(figure(kind, at(0, i * block), at(1, i * block)));
      figures.add(figure(kind, at(i * block, 0), at(i * block, 1)));
      for (int j = 0; j < BLOCKS; j++) {
        double west = (i + 0.2) * block;
        double north = (j + 0.2) * block;
        double side = 0.6 * block;
        figures.add(
            figure(
                Kind.BUILDING,
                at(west, north),
                at(west + side, north),
                at(west + side, north + side),
                at(west, north + side)));
        if (j % 8 == i % 8) {
          names.add(new Overlay.Name(kind, "Street " + i, at(i * block, north), 90, false));
        }
      }
    }
    return new Overlay(figures, names);
  }

  /** Moves those whose turn has come since the last call. */
  void advance(Instant now) {
    long due = Duration.between(start, now).toMillis() * units.size() / PERIOD.toMillis();
    for (; reports < due; reports++) {
      int index = (int) (reports % units.size());
      Unit unit = units.get(index);
      Spot from = Spot.of(requireNonNull(unit.fix()).position());
      Spot to =
          new Spot(
              from.x() + random.nextGaussian() * SIDE / 400,
              from.y() + random.nextGaussian() * SIDE / 400);
      units.set(
          index,
          new Unit(unit.user(), new Fix(to.position(), now), unit.status(), List.of(), null));
    }
  }

  long reports() {
    return reports;
  }

  @Override
  public Collection<Unit> units() {
    return units;
  }

  @Override
  public List<Distress> alarms() {
    return List.of(new Distress(units.get(0).user(), Urgency.EMERGENCY, true, false, null));
  }

  @Override
  public String nameOf(McDataId user) {
    return user.name().replace("unit-", "Engine ");
  }

  @Override
  public Duration staleAfter() {
    return FieldSettings.USUAL.staleAfter();
  }

  private static Spot at(double east, double south) {
    return new Spot(CENTRE.x() + (east - 0.5) * SIDE, CENTRE.y() + (south - 0.5) * SIDE);
  }

  private static Overlay.Figure figure(Kind kind, Spot... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0].x(), corners[0].y());
    Stream.of(corners).skip(1).forEach(corner -> path.lineTo(corner.x(), corner.y()));
    return new Overlay.Figure(kind, path, corners.length > 2);
  }
}
