package org.mcdata.engine.server.search;

import java.util.BitSet;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.mcdata.engine.model.store.SearchText;

/**
 * The run of up to four characters from each place in each word, so that any part of a word is
 * found. A search for two or three characters is for the runs that begin so, and a longer one is a
 * phrase of runs. One character would begin too many, and has a field of its own.
 */
final class Grams extends TokenStream {
  private static final int RUN = 4;
  private static final String SIGN_FIELD = "sign";
  private static final String RUN_FIELD = "run";
  private static final FieldType SIGN_TYPE = type(IndexOptions.DOCS);
  private static final FieldType RUN_TYPE = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
  private final int[] text;
  private final boolean signs;
  private int at;
  private int wordEnd;
  private int position = -1;

  private Grams(int[] text, boolean signs) {

    this.text = text;
    this.signs = signs;
  }

  static List<Field> fieldsOf(String text) {
    int[] folded = SearchText.fold(text).codePoints().toArray();
    BitSet signs = new BitSet();
    for (int point : folded) {
      signs.set(point, !Character.isWhitespace(point));
    }
    return List.of(
        new Field(SIGN_FIELD, new Grams(signs.stream().toArray(), true), SIGN_TYPE),
        new Field(RUN_FIELD, new Grams(folded, false), RUN_TYPE));
  }

  /** For one of {@link SearchText#words}. */
  static Query matching(String word) {
    int[] points = word.codePoints().toArray();
    if (points.length == 1) {
      return new TermQuery(new Term(SIGN_FIELD, word));
    }
    if (points.length < RUN) {
      return new PrefixQuery(new Term(RUN_FIELD, word));
    }
    PhraseQuery.Builder phrase = new PhraseQuery.Builder();
    for (int from = 0; from + RUN <= points.length; from++) {
      phrase.add(new Term(RUN_FIELD, new String(points, from, RUN)), from);
    }
    return phrase.build();
  }

  @Override
  public boolean incrementToken() {
    for (; at < text.length; at++) {
      int length = signs ? 1 : runLength();
      if (signs || length > 1) {
        clearAttributes();
        char[] buffer = term.resizeBuffer(2 * length);
        int used = 0;
        for (int i = at; i < at + length; i++) {
          used += Character.toChars(text[i], buffer, used);
        }
        term.setLength(used);
        step.setPositionIncrement(at - position);
        position = at++;
        return true;
      }
    }
    return false;
  }

  private int runLength() {
    wordEnd = Math.max(wordEnd, at);
    while (wordEnd < Math.min(text.length, at + RUN) && SearchText.isPartOfWord(text[wordEnd])) {
      wordEnd++;
    }
    return wordEnd - at;
  }

  private static FieldType type(IndexOptions options) {
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    type.setOmitNorms(true);
    type.freeze();
    return type;
  }
}
