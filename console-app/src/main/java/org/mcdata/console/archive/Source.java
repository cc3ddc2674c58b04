package org.mcdata.console.archive;

import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.Party;

/** An account that the user may read. */
record Source(Party account, Kind kind) {
  enum Kind {
    OWN,
    RECORD,
    OTHER
  }

  McDataId id() {
    return account.id();
  }

  /** Only one's own can be changed. */
  boolean isOwn() {
    return kind == Kind.OWN;
  }

  String title() {
    return isOwn() ? Words.of("archive.own") : Scripts.legible(account.name());
  }
}
