package org.mcdata.store.server;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.mcdata.engine.server.journal.ChainLink;
import org.mcdata.engine.server.journal.Journal;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/**
 * The journal. Its numbers have no gaps, which a sequence would leave after a crash. Its head is
 * kept apart, since a chain that has lost its last lines is still a chain.
 */
record JournalTable(Supplier<Sql> sql) implements Journal {
  /**
   * Goes on from the head, so that it neither stops at a line that was added nor hides a lost one.
   */
  @Override
  public void append(JournalEntry entry) {
    Head head = head();
    long last =
        sql.get()
            .first(
                "SELECT MAX(line) AS line FROM journal",
                row -> row.isNull("line") ? 0 : row.number("line"))
            .orElseThrow();
    ChainLink link = ChainLink.of(Math.max(last, head.number()) + 1, entry);
    String hash = link.hash(head.hash());
    sql.get()
        .update(
            "INSERT INTO journal VALUES (?, ?, ?, ?, ?, ?, ?)",
            link.number(),
            link.atMillis(),
            link.actor(),
            link.action(),
            link.subject(),
            link.reason(),
            hash);
    sql.get().update("UPDATE journal_head SET line = ?, hash = ?", link.number(), hash);
  }

  @Override
  public List<Line> after(long number, int limit) {
    return sql.get()
        .list(
            "SELECT * FROM journal WHERE line > ? ORDER BY line LIMIT ?",
            JournalTable::line,
            number,
            limit);
  }

  @Override
  public Head head() {
    return storedHead().orElse(Head.EMPTY);
  }

  Optional<Head> storedHead() {
    return sql.get()
        .first("SELECT * FROM journal_head", row -> new Head(row.number("line"), row.text("hash")));
  }

  private static Line line(Row row) {
    return new Line(
        row.number("line"),
        new JournalEntry(
            row.instant("at_millis"),
            row.idOrNull("actor"),
            row.constant("action", JournalEntry.Action.class),
            row.text("subject"),
            row.text("reason")),
        row.text("hash"));
  }
}
