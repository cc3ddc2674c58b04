package org.mcdata.engine.server.journal;

import java.util.List;

/** Where the journal is kept. It only grows. */
public interface Journal {
  /** An entry and its place, which counts from 1. */
  record Line(long number, JournalEntry entry) {}

  void append(JournalEntry entry);

  List<Line> after(long number, int limit);
}
