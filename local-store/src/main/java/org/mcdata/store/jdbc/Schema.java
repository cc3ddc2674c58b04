package org.mcdata.store.jdbc;

import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.mcdata.engine.model.Problem;

/**
 * A set of Flyway migrations.
 *
 * @param location their folder on the class path
 * @param version the number of the last one
 */
public record Schema(String location, int version) {
  /** Starting Flyway costs about a second, so it runs only when there is work for it. */
  void migrate(String url, Sql sql, Path folder) {
    int found = versionIn(sql);
    if (found > version) {
      throw new Problem(
          "The data in "
              + folder
              + " was written by a newer version of MCData Console: install that version to open it.");
    }
    if (found < version) {
      Flyway.configure(Schema.class.getClassLoader())
          .dataSource(url, null, null)
          .locations("classpath:" + location)
          .load()
          .migrate();
      if (versionIn(sql) != version) {
        throw new IllegalStateException(
            "the migrations in " + location + " do not end at " + version);
      }
    }
  }

  private static int versionIn(Sql sql) {
    String history =
        "SELECT 1 FROM information_schema.tables WHERE table_name = 'flyway_schema_history'";
    if (sql.first(history, row -> true).isEmpty()) {
      return 0;
    }
    String applied =
        "SELECT \"version\" FROM \"flyway_schema_history\" WHERE \"success\" AND \"version\" IS NOT NULL";
    return sql.list(applied, row -> Integer.parseInt(row.text("version"))).stream()
        .reduce(0, Math::max);
  }
}
