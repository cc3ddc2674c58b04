package org.mcdata.console.files;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javafx.scene.image.Image;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;

/** Decodes and encodes pictures, which is slow work for any thread but the screen's. */
public final class Pictures {
  private static final long MAX_PIXELS = 64_000_000;
  private static final int MAX_SIDE = 20_000;
  private static final long MAX_BYTES = 50_000_000;

  /** Twice the usual size on screen, for large text and fine displays. */
  private static final int WIDTH = 336;

  private static final int HEIGHT = 224;

  private static final Set<String> FORMATS = Set.of("jpeg", "jpg", "png", "gif", "bmp");

  /** What can be shown of a picture. */
  sealed interface Thumbnail {
    /** The pixels are ARGB, row by row. */
    record Made(int width, int height, IntBuffer pixels) implements Thumbnail {
      Made turnedClockwise() {
        int[] turned = new int[width * height];
        Arrays.setAll(turned, i -> pixels.get((height - 1 - i % height) * width + i / height));
        return new Made(/* width= */ height, /* height= */ width, IntBuffer.wrap(turned));
      }
    }

    /** The reason is a few words. */
    record Lacking(String reason) implements Thumbnail {}
  }

  private Pictures() {}

  /** By the sender's word, which decides only whether room is kept for a thumbnail. */
  static boolean isPicture(Payload.File file) {
    return FORMATS.contains(FileWords.extension(file))
        || FORMATS.contains(file.type().replaceFirst("^image/", ""));
  }

  /** Reads the dimensions from the header first, and then only the pixels that it needs. */
  static Thumbnail thumbnail(Path file) {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      if (in.length() > MAX_BYTES) {
        return lacking("picture.tooLarge");
      }
      int turns = Rotation.quarterTurns(in);
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      if (reader == null || !FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
        return lacking("picture.unreadable");
      }
      try {
        reader.setInput(in, true, true);
        return decode(reader, turns);
      } finally {
        reader.dispose();
      }
    } catch (IOException | RuntimeException | OutOfMemoryError damaged) {
      // A decoder believes the lengths in a damaged file, and asks for arrays to match.
      return lacking("picture.unreadable");
    }
  }

  public static byte[] png(Image image) {
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    if (image.getPixelReader() == null || isTooLarge(width, height)) {
      throw new Problem(Words.of("attach.badPicture"));
    }
    BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      image
          .getPixelReader()
          .getPixels(
              0, y, width, 1, javafx.scene.image.PixelFormat.getIntArgbInstance(), row, 0, width);
      copy.setRGB(0, y, width, 1, row, 0, width);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(copy, "png", out);
    } catch (IOException e) {
      throw new Problem(Words.of("attach.badPicture"), e);
    }
    return bytes.toByteArray();
  }

  private static Thumbnail decode(ImageReader reader, int turns) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    if (isTooLarge(width, height)) {
      return lacking("picture.tooLarge");
    }
    int step =
        Math.max(1, (int) Math.ceil(Math.max(width / (double) WIDTH, height / (double) HEIGHT)));
    ImageReadParam sparse = reader.getDefaultReadParam();
    sparse.setSourceSubsampling(step, step, 0, 0);
    BufferedImage small = reader.read(0, sparse);
    int[] pixels =
        small.getRGB(0, 0, small.getWidth(), small.getHeight(), null, 0, small.getWidth());
    Thumbnail.Made made =
        new Thumbnail.Made(small.getWidth(), small.getHeight(), IntBuffer.wrap(pixels));
    for (int turn = 0; turn < turns; turn++) {
      made = made.turnedClockwise();
    }
    return made;
  }

  private static boolean isTooLarge(int width, int height) {
    return Math.max(width, height) > MAX_SIDE || (long) width * height > MAX_PIXELS;
  }

  private static Thumbnail lacking(String key) {
    return new Thumbnail.Lacking(Words.of(key));
  }
}
