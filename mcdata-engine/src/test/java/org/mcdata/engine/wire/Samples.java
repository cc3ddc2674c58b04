package org.mcdata.engine.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;

/** Inputs for the codecs' tests. */
public final class Samples {
  private Samples() {}

  /** Spaces and line ends in the digits are for the reader. */
  public static Bytes hex(String digits) {
    return Bytes.of(HexFormat.of().parseHex(digits.replaceAll("\\s", "")));
  }

  public static Arbitrary<Bytes> octets(int most) {
    return Arbitraries.bytes().array(byte[].class).ofMaxSize(most).map(Bytes::of);
  }

  /** Any Unicode text, with markup, line ends and characters beyond 16 bits made likely. */
  public static Arbitrary<String> text() {
    return Arbitraries.oneOf(
            Arbitraries.of(
                "<", ">", "&", "\"", "'", "]]>", "&amp;", "\r\n", "\t", " ", "é", "避", "إ", "🚒"),
            Arbitraries.chars().range('!', '\uD7FF').map(String::valueOf))
        .list()
        .ofMaxSize(40)
        .map(pieces -> String.join("", pieces));
  }

  public static Arbitrary<McDataId> ids() {
    return Arbitraries.strings()
        .withChars("abZ09&'.+é")
        .ofMinLength(1)
        .ofMaxLength(12)
        .map(name -> McDataId.of(name, "fire.example"));
  }

  /** Valid input with a few edits gets much further into a decoder than pure noise does. */
  public static Arbitrary<Bytes> damaged(Bytes... valid) {
    return Combinators.combine(Arbitraries.of(valid), Arbitraries.longs().withoutEdgeCases())
        .as(Samples::damage);
  }

  public static void isReadOrRefused(Runnable decoding) {
    Throwable thrown = catchThrowable(decoding::run);
    if (thrown != null) {
      assertThat(thrown).isInstanceOf(MalformedException.class);
    }
  }

  private static Bytes damage(Bytes valid, long seed) {
    Random random = new Random(seed);
    StringBuilder octets = new StringBuilder(new String(valid.toArray(), ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !octets.isEmpty(); edits--) {
      int from = random.nextInt(octets.length());
      int to = Math.min(octets.length(), from + 1 + random.nextInt(12));
      switch (random.nextInt(5)) {
        case 0 -> octets.setLength(from);
        case 1 -> octets.delete(from, to);
        case 2 -> octets.insert(random.nextInt(octets.length()), octets.substring(from, to));
        default -> octets.setCharAt(from, (char) random.nextInt(256));
      }
    }
    return Bytes.of(octets.toString().getBytes(ISO_8859_1));
  }
}
