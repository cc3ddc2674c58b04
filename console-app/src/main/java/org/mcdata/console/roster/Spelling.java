package org.mcdata.console.roster;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.mcdata.console.ui.Words;

/** Typed text, less the differences that nobody can see or means. */
final class Spelling {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._+-]{0,63}");
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");
  private static final Pattern BREAKS = Pattern.compile("\\R+");
  private static final Pattern SPACES = Pattern.compile("[\\p{Zs}\\p{Cc}&&[^\\n]]");

  /** Characters with no width, and a terminal's colour codes. */
  private static final Pattern UNSEEN =
      Pattern.compile("[\\u00AD\\u200B\\u2060\\uFEFF]|\\e\\[[0-9;]*m");

  private static final Pattern FORMATTING = Pattern.compile("\\p{Cf}");
  private static final Pattern GAPS = Pattern.compile("[\\s_\\p{Pd}]+");
  private static final int MAX_LABEL = 200;
  private static final int MAX_STEM = 50;

  /** Letters that Unicode does not take apart into a plain one and an accent. */
  private static final Map<String, String> PLAIN =
      Map.of(
          "ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı",
          "i");

  private Spelling() {}

  /** With ordinary spaces and line feeds, and none at either end. */
  static String tidy(String raw) {
    String seen = BREAKS.matcher(UNSEEN.matcher(raw).replaceAll("")).replaceAll("\n");
    return Normalizer.normalize(SPACES.matcher(seen).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  static String label(String text) {
    return tidy(text).replace('\n', ' ');
  }

  static boolean fitsLabel(String label) {
    return label.length() <= MAX_LABEL;
  }

  /** Without the direction marks that come along when a name is pasted. */
  static String bare(String text) {
    return FORMATTING.matcher(text).replaceAll("").strip();
  }

  static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  /** As a spreadsheet saves a long number: 4.47701E+11. */
  static boolean isRounded(String text) {
    return ROUNDED.matcher(text).matches();
  }

  /** A site's names are unique whatever their case. */
  static String key(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** The same for "Rail Süd", "rail-sud" and "RAIL_SUD". */
  static String loose(String text) {
    return GAPS.matcher(Words.fold(bare(text))).replaceAll(" ").strip();
  }

  /** As much of the text as a name can hold, which may be nothing. */
  static String stem(String text) {
    String plain = Words.fold(text);
    for (Map.Entry<String, String> letter : PLAIN.entrySet()) {
      plain = plain.replace(letter.getKey(), letter.getValue());
    }
    plain = plain.replaceAll("[^a-z0-9]+", "-");
    return plain.substring(0, Math.min(plain.length(), MAX_STEM)).replaceAll("^-|-$", "");
  }

  /** Short enough to quote in a sentence. */
  static String brief(String text) {
    return Words.line(text, 70);
  }
}
