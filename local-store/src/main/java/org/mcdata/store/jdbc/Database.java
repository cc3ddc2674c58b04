package org.mcdata.store.jdbc;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;
import org.slf4j.LoggerFactory;

/**
 * One embedded H2 database, used by one thread at a time. Every failure is a {@link Problem}, after
 * which the next call opens the database again, so it recovers once a full disk has room.
 *
 * <p>Never interrupt a thread that is in here: H2 closes the whole file when that happens.
 */
public final class Database implements AutoCloseable {
  private final DatabaseFile file;
  private final Compactor compactor = new Compactor();
  private @Nullable Session session;
  private boolean closed;
  private int snapshots;

  private record Session(Connection connection, Sql sql) {}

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
            schema.migrate(file.url(), sql, folder, saved);
            SyncCount.install(sql);
          });
      return database;
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  public synchronized <T> T read(Function<Sql, T> work) {
    return transaction(work, false);
  }

  /** Runs the work as one transaction, and returns once the operating system has synced it. */
  public synchronized void write(Consumer<Sql> work) {
    writeAndGet(
        sql -> {
          work.accept(sql);
          return true;
        });
  }

  /** As {@link #write}, with a result. */
  public synchronized <T> T writeAndGet(Function<Sql, T> work) {
    return transaction(work, true);
  }

  /** Runs long work on the database as it is now, while other threads go on reading and writing. */
  public <T> T snapshot(Function<Sql, T> work) {
    try (Connection connection = beginSnapshot()) {
      try {
        return work.apply(new Sql(connection));
      } finally {
        endSnapshot();
      }
    } catch (SQLException | RuntimeException e) {
      throw file.explain(e);
    }
  }

  /**
   * Rewrites the file with no space to spare. It is slow, and is for one that has just been filled.
   */
  public synchronized void pack() {
    try {
      session().sql().update("SHUTDOWN COMPACT");
    } catch (SQLException | RuntimeException e) {
      throw file.explain(e);
    } finally {
      disconnect();
    }
  }

  /** One short step towards a file that is no larger than it needs to be. */
  public synchronized void compact() {
    if (snapshots > 0) {
      return;
    }
    try {
      compactor.step(session().connection(), () -> write(sql -> {}));
    } catch (SQLException | MVStoreException e) {
      disconnect();
      throw file.explain(e instanceof SQLException ? e : new SQLException(e));
    }
  }

  /** Between two commits, so that it sees nothing which is not synced. */
  private synchronized Connection beginSnapshot() throws SQLException {
    session();
    Connection connection = DriverManager.getConnection(file.url() + DatabaseFile.ROW_BY_ROW);
    try {
      Sql sql = new Sql(connection);
      sql.update("SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SNAPSHOT");
      connection.setAutoCommit(false);
      // H2 fixes its view of every table at the first statement.
      SyncCount.require(sql, 0);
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

  private <T> T transaction(Function<Sql, T> work, boolean sync) {
    try {
      Session open = session();
      T result = work.apply(open.sql());
      long commits = sync ? SyncCount.increment(open.sql()) : 0;
      open.connection().commit();
      if (sync) {
        // A plain commit reaches the file up to half a second later.
        open.sql().update("CHECKPOINT SYNC");
        file.noteSynced(commits);
      }
      return result;
    } catch (SQLException | RuntimeException e) {
      disconnect();
      throw file.explain(e);
    } catch (StackOverflowError e) {
      disconnect();
      throw e;
    }
  }

  private Session session() throws SQLException {
    if (closed) {
      throw new IllegalStateException("the database is closed");
    }
    if (session == null) {
      Connection connection = DriverManager.getConnection(file.url());
      connection.setAutoCommit(false);
      session = new Session(connection, new Sql(connection));
    }
    return session;
  }

  /** Closing a connection rolls back what it has not committed. */
  private void disconnect() {
    Session open = session;
    session = null;
    if (open != null) {
      try {
        open.connection().close();
      } catch (SQLException e) {
        LoggerFactory.getLogger(Database.class).debug("Closing a failed connection", e);
      }
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    disconnect();
    file.release();
  }
}
