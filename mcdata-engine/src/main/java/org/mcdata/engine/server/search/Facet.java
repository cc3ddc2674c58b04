package org.mcdata.engine.server.search;

import java.util.Collection;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;

/** The fields that are matched whole. */
enum Facet {
  /** The accounts that have the object. */
  ACCOUNT,
  /** The accounts that a tombstone is for. */
  GONE_FROM,
  FOLDER,
  /** An account's number and the flag, since a deposit's holders differ in theirs. */
  FLAG,
  SENDER,
  TARGET,
  /** Both users of a direct message. */
  CONTACT,
  CONVERSATION,
  KIND,
  URGENCY,
  /** Its number, on the document of a body. */
  BODY,
  /** Its body's number, on the document of a filing. */
  FILING_OF,
  /** The account and the ID. */
  FILING,
  SHAPE;

  /** What a document stands for. */
  enum Shape {
    BODY,
    /** A body that nobody holds any more. It has both shapes. */
    ORPHAN,
    TOMBSTONE
  }

  Term term(Object value) {
    return new Term(name(), value.toString());
  }

  Field field(Object value) {
    return new StringField(name(), value.toString(), Field.Store.NO);
  }

  Query is(Object value) {
    return new TermQuery(term(value));
  }

  Query isAny(Collection<?> values) {
    return new TermInSetQuery(
        name(), values.stream().map(value -> new BytesRef(value.toString())).toList());
  }

  static String of(int account, Object value) {
    return account + " " + value;
  }
}
