package org.mcdata.packaging.installer;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The window's icon, in each platform's container. Both hold a PNG as it is. */
final class Icon {
  private static final int ICO_HEADER_BYTES = 22;
  private static final int ICNS_HEADER_BYTES = 8;

  private Icon() {}

  /** 256 pixels square, as both containers declare. */
  static byte[] png() throws IOException {
    try (InputStream in = Icon.class.getResourceAsStream("/org/mcdata/console/app/icon.png")) {
      return requireNonNull(in).readAllBytes();
    }
  }

  static byte[] ico() throws IOException {
    byte[] png = png();
    return ByteBuffer.allocate(ICO_HEADER_BYTES + png.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(new byte[] {0, 0, 1, 0, 1, 0}) // An icon, with one image
        .put(new byte[] {0, 0, 0, 0, 1, 0, 32, 0}) // 256 by 256, one plane of 32 bits
        .putInt(png.length)
        .putInt(ICO_HEADER_BYTES)
        .put(png)
        .array();
  }

  static byte[] icns() throws IOException {
    byte[] png = png();
    int entry = ICNS_HEADER_BYTES + png.length;
    return ByteBuffer.allocate(ICNS_HEADER_BYTES + entry)
        .put("icns".getBytes(US_ASCII))
        .putInt(ICNS_HEADER_BYTES + entry)
        .put("ic08".getBytes(US_ASCII))
        .putInt(entry)
        .put(png)
        .array();
  }
}
