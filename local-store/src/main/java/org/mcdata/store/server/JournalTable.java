package org.mcdata.store.server;

import java.util.List;
import java.util.function.Supplier;
import org.mcdata.engine.server.journal.Journal;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/** The journal. Its numbers have no gaps, which a sequence would leave after a crash. */
record JournalTable(Supplier<Sql> sql) implements Journal {
  @Override
  public void append(JournalEntry entry) {
    long last =
        sql.get()
            .first(
                "SELECT MAX(line) AS line FROM journal",
                row -> row.isNull("line") ? 0 : row.number("line"))
            .orElseThrow();
    sql.get()
        .update(
            "INSERT INTO journal VALUES (?, ?, ?, ?, ?, ?)",
            last + 1,
            entry.at(),
            entry.actor(),
            entry.action(),
            entry.subject(),
            entry.reason());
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

  private static Line line(Row row) {
    return new Line(
        row.number("line"),
        new JournalEntry(
            row.instant("at_millis"),
            row.idOrNull("actor"),
            row.constant("action", JournalEntry.Action.class),
            row.text("subject"),
            row.text("reason")));
  }
}
