package org.mcdata.store.jdbc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.function.Function;
import org.h2.api.ErrorCode;
import org.mcdata.engine.model.Problem;

/**
 * A look into a database that no program is using. It writes nothing, not even a lock file, unless
 * it must first finish what a crash interrupted.
 */
public final class Inspection {
  private Inspection() {}

  /** The remedy is what to say if the database is in use. */
  public static <T> T of(Path given, String name, String remedy, Function<Sql, T> work) {
    Path folder = DatabaseFile.usable(given);
    Path file = folder.resolve(name + ".mv.db");
    if (Files.notExists(file)) {
      throw new Problem(
          "There is no " + name + "'s database in " + folder + ": check the data folder.");
    }
    if (!Files.isReadable(file)) {
      throw new Problem(file + " cannot be read: use the account that owns it.");
    }
    try {
      if (Files.exists(DatabaseFile.log(folder, name))) {
        look(folder, name, sql -> true);
        recover(folder, name);
      }
      return look(folder, name, work);
    } catch (SQLException | StoreException | IOException e) {
      if (e instanceof SQLException refusal
          && refusal.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
        throw new FolderInUse("A running " + name + " is using " + folder + ": " + remedy + '.');
      }
      throw new Problem(
          "The database "
              + file
              + " is damaged, cut short or of another version: compare it with a backup.",
          e);
    }
  }

  private static <T> T look(Path folder, String name, Function<Sql, T> work)
      throws SQLException, IOException {
    try (Connection connection =
        DriverManager.getConnection(DatabaseFile.url(folder, name) + SyncCount.READ_ONLY)) {
      Sql sql = new Sql(connection);
      SyncCount.require(
          sql,
          DatabaseFile.log(folder, name),
          Math.max(1, syncedCommits(folder.resolve(name + ".lock"))));
      return work.apply(sql);
    }
  }

  private static void recover(Path folder, String name) {
    DatabaseFile file = DatabaseFile.claim(folder, name);
    try {
      file.recover();
    } finally {
      file.release();
    }
  }

  private static long syncedCommits(Path lockFile) throws IOException {
    return Files.exists(lockFile) && Files.size(lockFile) == Long.BYTES
        ? ByteBuffer.wrap(Files.readAllBytes(lockFile)).getLong()
        : 0;
  }
}
