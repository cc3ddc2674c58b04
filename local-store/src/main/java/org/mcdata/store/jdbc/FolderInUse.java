package org.mcdata.store.jdbc;

import org.mcdata.engine.model.Problem;

/** Another program has the database, and may be asked in its place. */
public final class FolderInUse extends Problem {
  private static final long serialVersionUID = 1L;

  FolderInUse(String sentence) {
    super(sentence);
  }
}
