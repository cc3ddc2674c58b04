package org.mcdata.store.jdbc;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;

/**
 * The number of synced commits, kept both in the database and beside it. It says where to go on in
 * the {@link RedoLog}. H2 opens a file that has lost its end as if it were an older or an empty
 * one, and only the difference shows that.
 */
final class SyncCount {
  static final String READ_ONLY = ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r" + DatabaseFile.ROW_BY_ROW;

  private SyncCount() {}

  static void install(Sql sql) {
    sql.update("CREATE TABLE IF NOT EXISTS sync_count (commits BIGINT NOT NULL)");
    sql.update("INSERT INTO sync_count SELECT 0 WHERE NOT EXISTS (SELECT 1 FROM sync_count)");
  }

  static void set(Sql sql, long commits) {
    sql.update("UPDATE sync_count SET commits = ?", commits);
  }

  /** 0 for a database that has had no commit. */
  static long in(Sql sql) {
    String table = "SELECT 1 FROM information_schema.tables WHERE table_name = 'SYNC_COUNT'";
    return sql.first(table, row -> true)
        .flatMap(any -> sql.first("SELECT commits FROM sync_count", row -> row.number("commits")))
        .orElse(0L);
  }

  static void require(Sql sql, Path log, long expected) throws SQLException, IOException {
    long found = in(sql);
    found += RedoLog.after(found, log).size();
    if (found < expected) {
      throw new SQLException("the file and its log hold " + found + " of " + expected + " commits");
    }
  }
}
