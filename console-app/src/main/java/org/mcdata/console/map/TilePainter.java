package org.mcdata.console.map;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javafx.scene.paint.Color;
import org.locationtech.jts.geom.Envelope;
import org.mcdata.console.map.Overlay.Figure;

/** Paints one tile of the ground. It uses Java 2D, which unlike JavaFX works on any thread. */
final class TilePainter {
  private static final double WIDEST_LINE = 40;

  static {
    // Or it would start a second windowing toolkit beside JavaFX.
    System.setProperty("java.awt.headless", "true");
  }

  private final Tile tile;
  private final Palette palette;
  private final int side;
  private final BufferedImage image;
  private final Graphics2D pen;

  /** {@code density} is the screen's pixels to one of the layout's. */
  TilePainter(Tile tile, Palette palette, int density) {
    this.tile = tile;
    this.palette = palette;
    side = Tile.PIXELS * density;
    image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.setBackground(awt(palette.ground(), 1));
    pen.clearRect(0, 0, side, side);
  }

  /** Gives the pixels as opaque ARGB, row by row. The last raster is uppermost. */
  int[] paint(List<Raster> rasters, List<Overlay> overlays) {
    rasters.forEach(this::draw);
    overlays.forEach(this::draw);
    pen.dispose();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Arrays.setAll(pixels, i -> pixels[i] | 0xff000000);
    return pixels;
  }

  private void draw(Raster raster) {
    BufferedImage source = raster.image();
    BufferedImage calm =
        new BufferedImage(source.getWidth(), source.getHeight(), BufferedImage.TYPE_INT_ARGB);
    Graphics2D copy = calm.createGraphics();
    copy.drawImage(source, 0, 0, null);
    copy.dispose();
    int[] pixels = ((DataBufferInt) calm.getRaster().getDataBuffer()).getData();
    Arrays.setAll(pixels, i -> subdued(pixels[i]));
    Tile from = raster.tile();
    AffineTransform place = toPixels(0);
    place.scale(from.span(), from.span());
    place.translate(from.x(), from.y());
    place.scale(1.0 / calm.getWidth(), 1.0 / calm.getHeight());
    pen.drawImage(calm, place, null);
  }

  /** With half its colour, and dimmed in the dark, so that no red road rivals an alarm. */
  private int subdued(int argb) {
    int grey = ((argb >> 16 & 0xff) * 77 + (argb >> 8 & 0xff) * 150 + (argb & 0xff) * 29) >> 8;
    int result = argb & 0xff000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int paler = ((argb >> shift & 0xff) + grey) / 2;
      result |= (palette.dark() ? paler * 2 / 5 : 40 + paler * 215 / 255) << shift;
    }
    return result;
  }

  private void draw(Overlay overlay) {
    double metresPerPixel =
        new Spot(0, (tile.y() + 0.5) * tile.span()).metresRound() * tile.span() / side;
    for (int lap = -1; lap <= 1; lap++) {
      double west = tile.x() * tile.span() + lap;
      Envelope box =
          new Envelope(
              west, west + tile.span(), tile.y() * tile.span(), (tile.y() + 1) * tile.span());
      box.expandBy(tile.span() * WIDEST_LINE / side);
      AffineTransform place = toPixels(lap);
      overlay
          .figuresIn(box)
          .sorted(Comparator.comparing(Figure::kind))
          .forEachOrdered(figure -> draw(figure, place, metresPerPixel));
    }
  }

  private void draw(Figure figure, AffineTransform place, double metresPerPixel) {
    java.awt.Shape shape = figure.path().createTransformedShape(place);
    boolean outlined = figure.kind() == Overlay.Kind.OTHER || figure.kind() == Overlay.Kind.PLACE;
    if (figure.closed()) {
      pen.setColor(awt(palette.of(figure.kind()), outlined ? 0.12 : 1));
      pen.fill(shape);
    }
    if (!figure.closed() || outlined) {
      double pixels =
          switch (figure.kind()) {
            case ROAD -> Math.max(0.6, 8 / metresPerPixel);
            case MAIN_ROAD -> Math.max(1.5, 15 / metresPerPixel);
            case RIVER, WATER -> Math.max(1.5, 24 / metresPerPixel);
            default -> 1.6 * side / Tile.PIXELS;
          };
      pen.setColor(awt(palette.of(figure.kind()), 1));
      pen.setStroke(
          new BasicStroke(
              (float) Math.min(WIDEST_LINE, pixels),
              BasicStroke.CAP_ROUND,
              BasicStroke.JOIN_ROUND));
      pen.draw(shape);
    }
  }

  /** From the units of a {@link Spot}, that many laps of the world to the east. */
  private AffineTransform toPixels(int lap) {
    double scale = side / tile.span();
    return new AffineTransform(
        scale, 0, 0, scale, -(double) side * tile.x() - lap * scale, -(double) side * tile.y());
  }

  private static java.awt.Color awt(Color colour, double opacity) {
    return new java.awt.Color(
        (float) colour.getRed(),
        (float) colour.getGreen(),
        (float) colour.getBlue(),
        (float) opacity);
  }
}
