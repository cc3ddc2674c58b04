package org.mcdata.engine.model.store;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * How words are matched. Case and accents count for nothing, and a word may be any part of a longer
 * one, which is also what finds words in scripts that have no spaces. Punctuation only parts words,
 * unless it stands alone, and so nothing in a search is an operator.
 */
public final class SearchText {
  /** Later ones are left out, which can only find more. */
  private static final int MAX_WORDS = 32;

  private static final int MAX_WORD_LENGTH = 64;

  /** Where a word was found: from {@code start} up to but not including {@code end}. */
  public record Hit(int start, int end) {}

  private SearchText() {}

  /** The folded words of a search. */
  public static List<String> words(String search) {
    List<String> words = new ArrayList<>();
    for (String piece : fold(search).split("(?U)\\s+", -1)) {
      List<String> runs = runs(piece);
      words.addAll(
          runs.isEmpty() ? piece.codePoints().mapToObj(Character::toString).toList() : runs);
    }
    return words.stream()
        .map(
            word ->
                word.substring(
                    0,
                    word.offsetByCodePoints(
                        0, Math.min(MAX_WORD_LENGTH, word.codePointCount(0, word.length())))))
        .distinct()
        .limit(MAX_WORDS)
        .toList();
  }

  /** In order, and merged where they overlap. */
  public static List<Hit> hits(String text, String search) {
    StringBuilder folded = new StringBuilder();
    List<Integer> origins = new ArrayList<>();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int before = folded.length();
      fold(text.codePointAt(at), folded);
      origins.addAll(Collections.nCopies(folded.length() - before, at));
    }
    origins.add(text.length());
    BitSet marked = new BitSet();
    for (String word : words(search)) {
      for (int at = folded.indexOf(word); at >= 0; at = folded.indexOf(word, at + 1)) {
        int last = origins.get(at + word.length() - 1);
        marked.set(
            origins.get(at),
            Math.max(origins.get(at + word.length()), text.offsetByCodePoints(last, 1)));
      }
    }
    List<Hit> hits = new ArrayList<>();
    for (int at = marked.nextSetBit(0); at >= 0; at = marked.nextSetBit(marked.nextClearBit(at))) {
      hits.add(new Hit(at, marked.nextClearBit(at)));
    }
    return hits;
  }

  public static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    text.codePoints().forEach(point -> fold(point, folded));
    return folded.toString();
  }

  /** Of folded text. */
  public static boolean isPartOfWord(int point) {
    int type = Character.getType(point);
    return Character.isLetterOrDigit(point) || type == Character.COMBINING_SPACING_MARK;
  }

  private static List<String> runs(String folded) {
    List<String> runs = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    for (int point : (folded + ' ').codePoints().toArray()) {
      if (isPartOfWord(point)) {
        run.appendCodePoint(point);
      } else if (!run.isEmpty()) {
        runs.add(run.toString());
        run.setLength(0);
      }
    }
    return runs;
  }

  private static void fold(int point, StringBuilder into) {
    if (point < 0x80) {
      into.append(Character.toLowerCase((char) point));
      return;
    }
    for (int part :
        Normalizer.normalize(Character.toString(point), Normalizer.Form.NFKD)
            .codePoints()
            .toArray()) {
      int type = Character.getType(part);
      if (type != Character.NON_SPACING_MARK
          && type != Character.FORMAT
          && type != Character.SURROGATE) {
        into.append(plain(Character.toLowerCase(Character.toUpperCase(part))));
      }
    }
  }

  /**
   * Letters that people type without their stroke or as two, and that Unicode does not take apart.
   */
  private static String plain(int letter) {
    return switch (letter) {
      case 'ß' -> "ss";
      case 'æ' -> "ae";
      case 'œ' -> "oe";
      case 'þ' -> "th";
      case 'ø' -> "o";
      case 'ł' -> "l";
      case 'đ', 'ð' -> "d";
      case 'ħ' -> "h";
      default -> Character.toString(letter);
    };
  }
}
