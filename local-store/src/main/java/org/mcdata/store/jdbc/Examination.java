package org.mcdata.store.jdbc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Function;
import org.h2.api.ErrorCode;
import org.mcdata.engine.model.Problem;

/**
 * The read-only look at a database before it is opened, so that one which is refused stays as it
 * is.
 */
final class Examination {
  private Examination() {}

  /** Refuses damaged or newer data, and has older data backed up. Gives where that went. */
  static Optional<Path> of(
      DatabaseFile file, Schema schema, Path folder, Function<Sql, Path> backUp) {
    if (Files.exists(file.log())) {
      // The backup must hold what a crash has left in the log.
      if (look(file, schema, folder, sql -> folder).isEmpty()) {
        return Optional.empty();
      }
      file.recover();
    }
    return look(file, schema, folder, backUp);
  }

  private static Optional<Path> look(
      DatabaseFile file, Schema schema, Path folder, Function<Sql, Path> backUp) {
    long expected = file.syncedCommits();
    if (expected == 0 && !file.exists()) {
      return Optional.empty();
    }
    boolean mustBeWhole = expected > 0;
    try (Connection connection = DriverManager.getConnection(file.url() + SyncCount.READ_ONLY)) {
      Sql sql = new Sql(connection);
      int found = schema.refuseNewer(sql, folder.toString());
      if (mustBeWhole) {
        SyncCount.require(sql, file.log(), expected);
      }
      if (found == 0 || found == schema.version() || Schema.hasFailed(sql)) {
        return Optional.empty();
      }
      mustBeWhole = true;
      return Optional.of(backUp.apply(sql));
    } catch (Problem problem) {
      throw problem;
    } catch (SQLException | IOException | RuntimeException e) {
      if (e instanceof SQLException refusal
          && refusal.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
        throw file.explain(e);
      } else if (mustBeWhole) {
        throw file.damaged(e);
      }
      // With no count, its first start was cut short, or its owner wants whatever can be read.
      return Optional.empty();
    }
  }
}
