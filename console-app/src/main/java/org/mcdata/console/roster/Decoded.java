package org.mcdata.console.roster;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file.
 *
 * @param guessed whether nothing in the file, and nobody, said which code page it has
 * @param lossy whether some octets meant nothing, and have become U+FFFD
 */
record Decoded(String text, Charset charset, boolean guessed, boolean lossy) {
  private static final int SAMPLE = 2_000;

  /** UTF-32LE's mark begins with that of UTF-16LE, so it comes first. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  /** A byte-order mark is certain, so it counts for more than {@code told}. */
  static Decoded of(byte[] octets, @Nullable Charset told, Locale here) {
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (octets.length >= mark.length
          && Arrays.equals(octets, 0, mark.length, mark, 0, mark.length)) {
        return as(Arrays.copyOfRange(octets, mark.length, octets.length), charset, false);
      }
    }
    if (told != null) {
      return as(octets, told, false);
    }
    int evenZeros = zeros(octets, 0);
    int oddZeros = zeros(octets, 1);
    if (Math.abs(evenZeros - oddZeros) > Math.min(octets.length, SAMPLE) / 10) {
      return as(octets, evenZeros > oddZeros ? UTF_16BE : UTF_16LE, false);
    }
    Decoded unicode = as(octets, UTF_8, false);
    return unicode.isMostlyRight() ? unicode : as(octets, CodePages.guess(octets, here), true);
  }

  /** UTF-8 with a few rows pasted in from elsewhere: a code page would spoil all the others. */
  private boolean isMostlyRight() {
    long lost = text.chars().filter(c -> c == '\uFFFD').count();
    return !lossy || text.chars().filter(c -> c > 0x7F).count() >= 2 * lost;
  }

  private static Decoded as(byte[] octets, Charset charset, boolean guessed) {
    try {
      return new Decoded(
          charset.newDecoder().decode(ByteBuffer.wrap(octets)).toString(), charset, guessed, false);
    } catch (CharacterCodingException e) {
      return new Decoded(new String(octets, charset), charset, guessed, true);
    }
  }

  private static int zeros(byte[] octets, int first) {
    int count = 0;
    for (int i = first; i < Math.min(octets.length, SAMPLE); i += 2) {
      count += octets[i] == 0 ? 1 : 0;
    }
    return count;
  }
}
