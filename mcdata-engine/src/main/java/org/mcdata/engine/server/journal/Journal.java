package org.mcdata.engine.server.journal;

import java.util.List;

/**
 * Where the journal is kept. It only grows, and each line's hash covers all the lines before it.
 */
public interface Journal {
  /** An entry, its place, which counts from 1, and its {@link ChainLink#hash}. */
  record Line(long number, JournalEntry entry, String hash) {}

  /** The number and the hash of the last line. */
  record Head(long number, String hash) {
    public static final Head EMPTY = new Head(0, "0".repeat(64));
  }

  void append(JournalEntry entry);

  List<Line> after(long number, int limit);

  Head head();
}
