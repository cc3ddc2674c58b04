package org.mcdata.console.map;

import java.util.BitSet;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Draws one frame, and keeps track of where there is still room to write. */
final class Pen {
  private static final int CELL = 6;

  /** Marks this far out of sight are still placed, so that a label does not jump at the edge. */
  static final int MARGIN = 120;

  final GraphicsContext canvas;
  final Viewport view;
  final Palette palette;
  final Lettering letters;
  private final BitSet taken = new BitSet();
  private final int columns;
  private final int rows;

  Pen(GraphicsContext canvas, Viewport view, Palette palette, Lettering letters) {
    this.canvas = canvas;
    this.view = view;
    this.palette = palette;
    this.letters = letters;
    columns = (int) (view.width() + 2 * MARGIN) / CELL;
    rows = (int) (view.height() + 2 * MARGIN) / CELL;
  }

  /** In whole pixels, which keeps text sharp. */
  double x(Spot spot) {
    return Math.rint(view.x(spot));
  }

  double y(Spot spot) {
    return Math.rint(view.y(spot));
  }

  boolean isFree(double x, double y, double width, double height) {
    for (int row = cell(y, rows); row < cell(y + height, rows); row++) {
      int next = taken.nextSetBit(row * columns + cell(x, columns));
      if (next >= 0 && next < row * columns + cell(x + width, columns)) {
        return false;
      }
    }
    return true;
  }

  void take(double x, double y, double width, double height) {
    for (int row = cell(y, rows); row < cell(y + height, rows); row++) {
      taken.set(row * columns + cell(x, columns), row * columns + cell(x + width, columns));
    }
  }

  void fill(Color colour, double x, double y, double width, double height) {
    canvas.setFill(colour);
    canvas.fillRect(x, y, width, height);
  }

  void disc(Color colour, double x, double y, double radius) {
    canvas.setFill(colour);
    canvas.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  void ring(Color colour, double x, double y, double radius, double thickness) {
    canvas.setStroke(colour);
    canvas.setLineWidth(thickness);
    canvas.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** From its left edge, in a line that begins at {@code top}. */
  void write(String text, Lettering.Face face, Color colour, double x, double top) {
    canvas.setFont(letters.font(face, text));
    canvas.setFill(colour);
    canvas.fillText(text, Math.rint(x), Math.rint(top + letters.height(face) * 0.78));
  }

  /** On a plate of the ground's colour. */
  void caption(String text, Color colour, double x, double top) {
    Lettering.Face face = Lettering.Face.SMALL;
    fill(palette.ground(), x, top, letters.width(face, text) + 6, letters.height(face));
    write(text, face, colour, x + 3, top);
  }

  /** Makes the canvas's path. Each step goes the short way round. */
  void trace(List<Spot> spots, boolean closed) {
    canvas.beginPath();
    Spot last = spots.get(0);
    double x = view.x(last);
    canvas.moveTo(x, view.y(last));
    for (Spot spot : spots.subList(1, spots.size())) {
      x += spot.eastOf(last) * view.scale();
      canvas.lineTo(x, view.y(spot));
      last = spot;
    }
    if (closed) {
      canvas.closePath();
    }
  }

  void stroke(Color colour, double thickness) {
    canvas.setStroke(colour);
    canvas.setLineWidth(thickness);
    canvas.stroke();
  }

  private static int cell(double pixel, int count) {
    return (int) Math.max(0, Math.min(count, Math.rint((pixel + MARGIN) / CELL)));
  }
}
