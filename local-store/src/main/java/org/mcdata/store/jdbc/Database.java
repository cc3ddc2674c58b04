package org.mcdata.store.jdbc;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;
import org.slf4j.LoggerFactory;

/**
 * One embedded H2 database, used by one thread at a time. Every failure is a {@link Problem}, after
 * which the next call opens the database again, so it recovers once a full disk has room.
 *
 * <p>Never interrupt a thread that is in here: H2 closes the whole file when that happens.
 */
public final class Database implements Transactor {
  private final DatabaseFile file;
  private final Compactor compactor = new Compactor();
  private @Nullable Writer writer;
  private boolean closed;
  private int snapshots;

  private Database(DatabaseFile file) {
    this.file = file;
  }

  /**
   * Opens {@code name.mv.db} in the folder, creating both if need be, and migrates it. A copy of
   * the file as it was before a migration stays beside it.
   */
  public static Database open(Path folder, String name, Schema schema) {
    return open(
        folder, name, schema, sql -> DatabaseFile.copyAside(folder, name, Schema.versionIn(sql)));
  }

  /**
   * As the other, with the means to save the data before a migration, which gives where it went.
   */
  public static Database open(Path folder, String name, Schema schema, Function<Sql, Path> backUp) {
    DatabaseFile file = DatabaseFile.claim(folder, name);
    Database database = new Database(file);
    try {
      Optional<Path> saved = Examination.of(file, schema, folder, backUp);
      database.write(
          sql -> {
            schema.migrate(
                flyway -> flyway.dataSource(file.url(), null, null), sql, folder.toString(), saved);
            SyncCount.install(sql);
          });
      return database;
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  @Override
  public synchronized <T> T read(Function<Sql, T> work) {
    return withWriter(open -> open.read(work));
  }

  /** Runs the work as one transaction, and returns once the operating system has synced it. */
  @Override
  public synchronized void write(Consumer<Sql> work) {
    writeAndGet(
        sql -> {
          work.accept(sql);
          return true;
        });
  }

  /** As {@link #write}, with a result. */
  public synchronized <T> T writeAndGet(Function<Sql, T> work) {
    return withWriter(open -> open.write(work));
  }

  /** Runs long work on the database as it is now, while other threads go on reading and writing. */
  public <T> T snapshot(Function<Sql, T> work) {
    try (Connection connection = beginSnapshot()) {
      try {
        return work.apply(new Sql(connection));
      } finally {
        endSnapshot();
      }
    } catch (SQLException | IOException | RuntimeException e) {
      throw file.explain(e);
    }
  }

  /**
   * Rewrites the file with no space to spare. It is slow, and is for one that has just been filled.
   */
  public synchronized void pack() {
    withWriter(
        open -> {
          open.finish();
          try (Statement statement = open.connection().createStatement()) {
            return statement.execute("SHUTDOWN COMPACT");
          }
        });
    disconnect();
  }

  /** One short step towards a file that is no larger than it needs to be. */
  @Override
  public synchronized void compact() {
    if (snapshots == 0) {
      withWriter(
          open -> {
            compactor.step(open);
            return true;
          });
    }
  }

  /** Between two commits, so that it sees nothing which is not synced. */
  private synchronized Connection beginSnapshot() throws SQLException, IOException {
    writer();
    Connection connection = DriverManager.getConnection(file.url() + DatabaseFile.ROW_BY_ROW);
    try {
      Sql sql = new Sql(connection);
      sql.update("SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SNAPSHOT");
      connection.setAutoCommit(false);
      // H2 fixes its view of every table at the first statement.
      sql.first("SELECT 1 FROM sync_count", row -> true);
    } catch (SQLException | RuntimeException e) {
      connection.close();
      throw e;
    }
    snapshots++;
    return connection;
  }

  private synchronized void endSnapshot() {
    snapshots--;
  }

  private interface Use<T> {
    T of(Writer writer) throws SQLException, IOException;
  }

  private <T> T withWriter(Use<T> use) {
    try {
      return use.of(writer());
    } catch (SQLException | IOException | RuntimeException e) {
      disconnect();
      throw file.explain(e);
    } catch (StackOverflowError e) {
      disconnect();
      throw e;
    }
  }

  private Writer writer() throws SQLException, IOException {
    if (closed) {
      throw new IllegalStateException("the database is closed");
    }
    if (writer == null) {
      writer = Writer.open(file);
    }
    return writer;
  }

  /** Closing a connection rolls back what it has not committed. */
  private void disconnect() {
    Writer open = writer;
    writer = null;
    if (open != null) {
      try {
        open.close();
      } catch (SQLException | IOException e) {
        LoggerFactory.getLogger(Database.class).debug("Closing a failed connection", e);
      }
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      if (writer != null) {
        writer.finish();
      }
    } catch (IOException | RuntimeException e) {
      LoggerFactory.getLogger(Database.class).warn("The redo log is kept for the next start", e);
    }
    disconnect();
    file.release();
  }
}
