package org.mcdata.store.backup;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.mcdata.engine.support.Digests;

/** The archive's comment. Its last 64 bytes are the SHA-256, in hex, of all that come before. */
final class Seal {
  private static final String LABEL = "mcdata-sha256:";
  private static final int DIGITS = 64;
  private static final int PIECE = 1 << 18;

  static final String BLANK = LABEL + "0".repeat(DIGITS);

  private Seal() {}

  static void put(FileChannel file, Runnable checkpoint) throws IOException {
    ByteBuffer digits = US_ASCII.encode(hash(file, checkpoint));
    long end = file.size();
    while (digits.hasRemaining()) {
      file.write(digits, end - digits.remaining());
    }
  }

  static boolean isOn(FileChannel file) throws IOException {
    return file.size() >= BLANK.length()
        && text(file, file.size() - BLANK.length(), LABEL.length()).equals(LABEL);
  }

  static boolean fits(FileChannel file, Runnable checkpoint) throws IOException {
    return text(file, file.size() - DIGITS, DIGITS).equals(hash(file, checkpoint));
  }

  /** Shorter where the file ends first. */
  static String text(FileChannel file, long from, int length) throws IOException {
    ByteBuffer octets = ByteBuffer.allocate(length);
    int read = 0;
    while (octets.hasRemaining() && read >= 0) {
      read = file.read(octets, from + octets.position());
    }
    return US_ASCII.decode(octets.flip()).toString();
  }

  private static String hash(FileChannel file, Runnable checkpoint) throws IOException {
    MessageDigest digest = Digests.sha256();
    ByteBuffer piece = ByteBuffer.allocate(PIECE);
    long end = file.size() - DIGITS;
    for (long at = 0; at < end; at += piece.limit()) {
      checkpoint.run();
      if (file.read(piece.clear().limit((int) Math.min(PIECE, end - at)), at) < 0) {
        throw new EOFException("it has become shorter");
      }
      digest.update(piece.flip());
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
