package org.mcdata.console.map;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.mcdata.console.ui.Words;

/** A picture of a tile, which may be of a lesser zoom than the one that was asked for. */
record Raster(Tile tile, BufferedImage image) {
  static final int MAX_BYTES = 4 << 20;
  private static final int MAX_SIDE = 1_024;

  /** Fails for anything but a picture of a tile's size that Java can read. */
  static Raster decode(Tile tile, byte[] data) throws IOException {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(data))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException(Words.of("map.tile.notPicture"));
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_SIDE) {
          throw new IOException(Words.of("map.tile.tooLarge", MAX_SIDE));
        }
        return new Raster(tile, reader.read(0));
      } catch (RuntimeException e) {
        throw new IOException(Words.of("map.tile.notPicture"), e);
      } finally {
        reader.dispose();
      }
    }
  }
}
