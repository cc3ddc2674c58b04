package org.mcdata.store.postgres;

import org.mcdata.engine.model.Problem;

/** PostgreSQL cannot be reached or cannot work just now, which may pass with nobody's help. */
public final class DatabaseAway extends Problem {
  private static final long serialVersionUID = 1L;

  DatabaseAway(String sentence) {
    super(sentence);
  }

  DatabaseAway(String sentence, Throwable cause) {
    super(sentence, cause);
  }
}
