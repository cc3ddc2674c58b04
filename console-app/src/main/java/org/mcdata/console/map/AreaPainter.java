package org.mcdata.console.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.mcdata.console.ui.Scripts;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.field.Track;
import org.mcdata.engine.model.field.Zone;

/** Draws zones, tracks, and what the dispatcher has drawn or pointed at. */
final class AreaPainter {
  private AreaPainter() {}

  static void areas(Pen pen, MapModel model) {
    for (Zone zone : model.field().zones()) {
      List<Spot> outline = Sketch.outline(zone.area());
      pen.trace(outline, true);
      pen.stroke(pen.palette.muted(), zone.watched() ? 2 : 1);
      Spot top = Collections.min(outline, Comparator.comparingDouble(Spot::y));
      if (pen.view.shows(top, Pen.MARGIN)) {
        String name = Scripts.legible(zone.name());
        double width = pen.letters.width(Lettering.Face.SMALL, name);
        pen.caption(name, pen.palette.text(), pen.x(top) - width / 2 - 3, pen.y(top) - 8);
      }
    }
    if (model.focus().get() instanceof Focus.OnArea chosen) {
      shade(pen, Sketch.outline(chosen.area()));
    }
    for (Track track : model.tracks().get()) {
      List<Spot> spots = new ArrayList<>();
      track.fixes().forEach(fix -> spots.add(Spot.of(fix.position())));
      model.pin(track.user()).ifPresent(pin -> spots.add(pin.spot()));
      if (spots.size() > 1) {
        pen.trace(spots, false);
        pen.stroke(pen.palette.accent().deriveColor(0, 1, 1, 0.75), 2);
        for (Spot spot : spots) {
          if (pen.view.shows(spot, 0)) {
            pen.fill(pen.palette.accent(), pen.x(spot) - 2, pen.y(spot) - 2, 4, 4);
          }
        }
      }
    }
  }

  /** As it would be with its next corner at the pointer. */
  static void sketch(Pen pen, Sketch sketch, Spot pointer) {
    if (sketch.corners().isEmpty()) {
      return;
    }
    if (sketch.circle()) {
      double metres = sketch.corners().get(0).metresTo(pointer.position());
      shade(pen, Sketch.ring(sketch.corners().get(0), metres));
      pen.caption(
          Coordinates.distance(metres),
          pen.palette.text(),
          pen.x(pointer) + 12,
          pen.y(pointer) + 12);
    } else {
      shade(
          pen, Stream.concat(sketch.corners().stream().map(Spot::of), Stream.of(pointer)).toList());
    }
    for (Position corner : sketch.corners()) {
      pen.fill(pen.palette.accent(), pen.x(Spot.of(corner)) - 4, pen.y(Spot.of(corner)) - 4, 8, 8);
    }
  }

  /** A map pin, with its tip on the spot. */
  static void point(Pen pen, Spot spot) {
    double x = pen.x(spot);
    double y = pen.y(spot);
    pen.disc(pen.palette.text(), x, y - 19, 9);
    pen.canvas.fillPolygon(new double[] {x - 8, x + 8, x}, new double[] {y - 15, y - 15, y}, 3);
    pen.disc(pen.palette.ground(), x, y - 19, 3.5);
  }

  /** Where Enter acts. Its middle is open, to leave in sight what is under it. */
  static void crosshair(Pen pen) {
    double x = pen.x(pen.view.centre());
    double y = pen.y(pen.view.centre());
    for (int offset : new int[] {-14, 6}) {
      pen.fill(pen.palette.text(), x + offset, y - 1, 8, 2);
      pen.fill(pen.palette.text(), x - 1, y + offset, 2, 8);
    }
  }

  private static void shade(Pen pen, List<Spot> outline) {
    pen.trace(outline, true);
    pen.canvas.setFill(pen.palette.accent().deriveColor(0, 1, 1, 0.14));
    pen.canvas.fill();
    pen.stroke(pen.palette.accent(), 2);
  }
}
