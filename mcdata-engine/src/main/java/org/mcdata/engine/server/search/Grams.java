package org.mcdata.engine.server.search;

import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.mcdata.engine.model.store.SearchText;

/**
 * Every short run of characters in each word, so that any part of a word is found. A search for up
 * to three characters is one term, and a longer one is a phrase of runs of four.
 */
final class Grams extends TokenStream {
  private static final int RUN = 4;
  private static final String SHORT_FIELD = "part";
  private static final String LONG_FIELD = "run";
  private static final FieldType SHORT_TYPE = type(IndexOptions.DOCS);
  private static final FieldType LONG_TYPE = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
  private final int[] text;
  private final int shortest;
  private final int longest;
  private int at;
  private int length;
  private int position = -1;

  private Grams(int[] text, int shortest, int longest) {
    this.text = text;
    this.shortest = shortest;
    this.longest = longest;
    length = shortest;
  }

  static List<Field> fieldsOf(String text) {
    int[] folded = SearchText.fold(text).codePoints().toArray();
    return List.of(
        new Field(SHORT_FIELD, new Grams(folded, 1, RUN - 1), SHORT_TYPE),
        new Field(LONG_FIELD, new Grams(folded, RUN, RUN), LONG_TYPE));
  }

  /** For one of {@link SearchText#words}. */
  static Query matching(String word) {
    int[] points = word.codePoints().toArray();
    if (points.length < RUN) {
      return new TermQuery(new Term(SHORT_FIELD, word));
    }
    PhraseQuery.Builder phrase = new PhraseQuery.Builder();
    for (int from = 0; from + RUN <= points.length; from++) {
      phrase.add(new Term(LONG_FIELD, new String(points, from, RUN)), from);
    }
    return phrase.build();
  }

  @Override
  public boolean incrementToken() {
    for (; at < text.length; at++, length = shortest) {
      if (length <= longest && isGram()) {
        clearAttributes();
        char[] buffer = term.resizeBuffer(2 * length);
        int used = 0;
        for (int i = at; i < at + length; i++) {
          used += Character.toChars(text[i], buffer, used);
        }
        term.setLength(used);
        step.setPositionIncrement(at - position);
        position = at;
        length++;
        return true;
      }
    }
    return false;
  }

  /** A sign that is no part of a word is found only by itself. */
  private boolean isGram() {
    if (length == 1 || at + length > text.length) {
      return length == 1 && !Character.isWhitespace(text[at]);
    }
    for (int i = at; i < at + length; i++) {
      if (!SearchText.isPartOfWord(text[i])) {
        return false;
      }
    }
    return true;
  }

  private static FieldType type(IndexOptions options) {
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    type.setOmitNorms(true);
    type.freeze();
    return type;
  }
}
