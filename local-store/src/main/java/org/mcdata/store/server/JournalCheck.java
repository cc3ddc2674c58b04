package org.mcdata.store.server;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.server.journal.ChainLink;
import org.mcdata.engine.server.journal.JournalAudit;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;
import org.mcdata.store.postgres.Postgres;

/**
 * Verifies the journal of a server that is not running or is on PostgreSQL, and changes nothing in
 * its folder.
 */
public final class JournalCheck {
  private static final int PAGE = 1_000;

  private JournalCheck() {}

  /**
   * Reads the whole journal.
   *
   * @param postgres null for the embedded database in the folder
   * @param kept the hash of an earlier head, to look for
   * @throws Problem if there is no database, or an embedded one that is damaged or in use
   */
  public static JournalAudit.Verdict of(
      Path folder, @Nullable Postgres postgres, @Nullable String kept) {
    return SharedSite.inspect(
        folder,
        postgres,
        "stop it first, or use a copy that was restored from a backup",
        sql -> verify(sql, kept));
  }

  static JournalAudit.Verdict verify(Sql sql, @Nullable String kept) {
    return JournalAudit.verify(lines(sql), new JournalTable(() -> sql).storedHead(), kept);
  }

  private static Iterator<JournalAudit.Stored> lines(Sql sql) {
    String next = "SELECT * FROM journal WHERE line > ? ORDER BY line LIMIT ?";
    return Stream.iterate(
            sql.list("SELECT * FROM journal ORDER BY line LIMIT ?", JournalCheck::stored, PAGE),
            page -> !page.isEmpty(),
            page ->
                sql.list(
                    next, JournalCheck::stored, page.get(page.size() - 1).link().number(), PAGE))
        .flatMap(List::stream)
        .iterator();
  }

  private static JournalAudit.Stored stored(Row row) {
    return new JournalAudit.Stored(
        new ChainLink(
            row.number("line"),
            row.number("at_millis"),
            row.textOrNull("actor"),
            row.text("action"),
            row.text("subject"),
            row.text("reason")),
        row.text("hash"));
  }
}
