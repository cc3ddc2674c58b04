package org.mcdata.store.jdbc;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.mcdata.engine.model.Problem;

/**
 * A set of Flyway migrations.
 *
 * @param location their folder on the class path
 * @param version the number of the last one
 */
public record Schema(String location, int version) {
  /** Gives the version that the data has, which is this one or an earlier. */
  public int refuseNewer(Sql sql, String place) {
    int found = versionIn(sql);
    if (found > version) {
      throw new Problem(
          "The data in "
              + place
              + " was written by a newer version of MCData Console: install that version to open it.");
    }
    return found;
  }

  /** Starting Flyway costs about a second, so it runs only when there is work for it. */
  public void migrate(
      UnaryOperator<FluentConfiguration> target, Sql sql, String place, Optional<Path> saved) {
    int found = refuseNewer(sql, place);
    if (found < version) {
      try {
        target
            .apply(Flyway.configure(Schema.class.getClassLoader()))
            .locations("classpath:" + location)
            .target(Integer.toString(version))
            .load()
            .migrate();
      } catch (FlywayException e) {
        throw found == 0
            ? e
            : new Problem(
                "The data in "
                    + place
                    + " could not be upgraded: restore "
                    + saved
                        .map(Path::toString)
                        .orElse("the backup that was made before the first attempt")
                    + ", and go on with the earlier version.",
                e);
      }
      if (versionIn(sql) != version) {
        throw new IllegalStateException(
            "the migrations in " + location + " do not end at " + version);
      }
    }
  }

  /** Whether a migration has stopped half way, which leaves nothing that is worth a backup. */
  static boolean hasFailed(Sql sql) {
    return sql.first("SELECT 1 FROM \"flyway_schema_history\" WHERE NOT \"success\"", row -> true)
        .isPresent();
  }

  /** The number of the last migration that the data has had. */
  public static int versionIn(Sql sql) {
    String history =
        "SELECT 1 FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA AND table_name = 'flyway_schema_history'";
    if (sql.first(history, row -> true).isEmpty()) {
      return 0;
    }
    String applied =
        "SELECT \"version\" FROM \"flyway_schema_history\" WHERE \"success\" AND \"version\" IS NOT NULL";
    return sql.list(applied, row -> Integer.parseInt(row.text("version"))).stream()
        .reduce(0, Math::max);
  }
}
