package org.mcdata.store.jdbc;

import java.sql.SQLException;

/**
 * The number of synced commits, kept both in the database and beside it. H2 opens a file that has
 * lost its end as if it were an older or an empty one, and only the difference shows that.
 */
final class SyncCount {
  static final String READ_ONLY = ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r" + DatabaseFile.ROW_BY_ROW;

  private SyncCount() {}

  static void install(Sql sql) {
    sql.update("CREATE TABLE IF NOT EXISTS sync_count (commits BIGINT NOT NULL)");
    sql.update("INSERT INTO sync_count SELECT 0 WHERE NOT EXISTS (SELECT 1 FROM sync_count)");
  }

  static long increment(Sql sql) {
    sql.update("UPDATE sync_count SET commits = commits + 1");
    return read(sql);
  }

  static void require(Sql sql, long expected) throws SQLException {
    long found = read(sql);
    if (found < expected) {
      throw new SQLException("the file holds " + found + " of " + expected + " commits");
    }
  }

  private static long read(Sql sql) {
    return sql.first("SELECT commits FROM sync_count", row -> row.number("commits")).orElse(0L);
  }
}
