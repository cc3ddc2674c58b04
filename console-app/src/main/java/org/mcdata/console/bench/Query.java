package org.mcdata.console.bench;

import java.util.Locale;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;

/** The kinds of first page that are measured. Each takes its words from one of the messages. */
enum Query {
  COMMON_WORD,
  RARE_WORD,
  ABSENT_WORD,
  PART_OF_A_WORD,
  TWO_WORDS,
  FOLDER;

  Criteria about(Traffic.Message message) {
    return switch (this) {
      case COMMON_WORD -> Criteria.ANY.saying(message.subject());
      case RARE_WORD -> Criteria.ANY.saying(message.registration());
      // Both halves occur, which is the hard case for an index of parts of words.
      case ABSENT_WORD -> Criteria.ANY.saying(message.subject() + message.place());
      case PART_OF_A_WORD ->
          Criteria.ANY.saying(message.place().substring(1, Math.min(5, message.place().length())));
      case TWO_WORDS -> Criteria.ANY.saying(message.subject() + ' ' + message.place());
      case FOLDER -> Criteria.ANY.in(Folder.INBOX);
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
