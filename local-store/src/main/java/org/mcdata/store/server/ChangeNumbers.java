package org.mcdata.store.server;

import org.mcdata.store.jdbc.Sql;

/** Numbers the message store's changes, and writes the last number once for each transaction. */
final class ChangeNumbers {
  private static final long UNREAD = -1;

  private long last = UNREAD;
  private boolean moved;

  long last(Sql sql) {
    if (last == UNREAD) {
      last =
          sql.first("SELECT last_change FROM store_state", row -> row.number("last_change"))
              .orElseThrow();
    }
    return last;
  }

  long next(Sql sql) {
    last = last(sql) + 1;
    moved = true;
    return last;
  }

  /** Runs a transaction's work, and then saves the number. */
  void within(Sql sql, Runnable work) {
    last = UNREAD;
    moved = false;
    work.run();
    if (moved) {
      sql.update("UPDATE store_state SET last_change = ?", last);
    }
  }
}
