package org.mcdata.console.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import javax.imageio.stream.ImageInputStream;

/** How a camera was held, which it notes in a JPEG's Exif segment instead of turning the pixels. */
final class Rotation {
  private static final int JPEG = 0xFFD8;
  private static final int FIRST_APPLICATION = 0xFFE0;
  private static final int EXIF = 0xFFE1;
  private static final int EXIF_NAME = 0x45786966;
  private static final int LITTLE_ENDIAN = 0x4949;
  private static final int ORIENTATION = 0x0112;

  private Rotation() {}

  /**
   * The clockwise quarter turns that put it upright, or 0 if it does not say. Mirroring is ignored.
   */
  static int quarterTurns(ImageInputStream in) throws IOException {
    try {
      return findExif(in) ? read(in) : 0;
    } catch (EOFException cutShort) {
      return 0;
    } finally {
      in.setByteOrder(ByteOrder.BIG_ENDIAN);
      in.seek(0);
    }
  }

  /** It is the first segment, or follows that of JFIF. */
  private static boolean findExif(ImageInputStream in) throws IOException {
    if (in.readUnsignedShort() != JPEG) {
      return false;
    }
    int marker = in.readUnsignedShort();
    if (marker == FIRST_APPLICATION) {
      in.seek(in.getStreamPosition() + in.readUnsignedShort());
      marker = in.readUnsignedShort();
    }
    in.skipBytes(2);
    return marker == EXIF && in.readInt() == EXIF_NAME && in.readShort() == 0;
  }

  private static int read(ImageInputStream in) throws IOException {
    long start = in.getStreamPosition();
    in.setByteOrder(
        in.readShort() == LITTLE_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    in.skipBytes(2);
    in.seek(start + in.readUnsignedInt());
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      if (in.readUnsignedShort() == ORIENTATION) {
        in.skipBytes(6);
        return switch (in.readUnsignedShort()) {
          case 6, 7 -> 1;
          case 3, 4 -> 2;
          case 5, 8 -> 3;
          default -> 0;
        };
      }
      in.skipBytes(10);
    }
    return 0;
  }
}
