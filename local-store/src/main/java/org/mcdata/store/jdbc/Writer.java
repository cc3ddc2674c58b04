package org.mcdata.store.jdbc;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;

/**
 * The one connection that changes an H2 file. A commit is made durable in the {@link RedoLog}, and
 * H2 writes its own file at a checkpoint.
 */
final class Writer implements AutoCloseable {
  /** H2 would otherwise store from a thread of its own, in the middle of any transaction. */
  private static final int NEVER_BY_ITSELF = -1;

  private final DatabaseFile file;
  private final Connection connection;
  private final Sql sql;
  private final MVStore store;
  private final RedoLog log;
  private long commits;

  private Writer(DatabaseFile file, Connection connection) throws SQLException, IOException {
    this.file = file;
    this.connection = connection;
    connection.setAutoCommit(false);
    store =
        ((SessionLocal) ((JdbcConnection) connection).getSession())
            .getDatabase()
            .getStore()
            .getMvStore();
    // Only by way of 0 does it wait for that thread to end.
    store.setAutoCommitDelay(0);
    store.setAutoCommitDelay(NEVER_BY_ITSELF);
    sql = new Sql(connection);
    commits = SyncCount.in(sql);
    redo();
    log = new RedoLog(file.log());
  }

  /** First finishes what a crash or a failure interrupted. */
  static Writer open(DatabaseFile file) throws SQLException, IOException {
    Connection connection = DriverManager.getConnection(file.url());
    try {
      return new Writer(file, connection);
    } catch (SQLException | IOException | RuntimeException e) {
      try (connection) {
        throw e;
      }
    }
  }

  Connection connection() {
    return connection;
  }

  MVStore store() {
    return store;
  }

  <T> T read(Function<Sql, T> work) throws SQLException {
    T result = work.apply(sql);
    connection.commit();
    return result;
  }

  <T> T write(Function<Sql, T> work) throws SQLException, IOException {
    // Before the work, so that a disk which is full refuses a commit that has not been made.
    if (log.isFull()) {
      Compactor.gather(store);
      checkpoint();
    }
    sql.beginRecording();
    T result = work.apply(sql);
    Optional<List<Change>> changes = sql.endRecording();
    SyncCount.set(sql, ++commits);
    byte[] record = changes.isPresent() ? Change.encode(changes.get()) : null;
    if (record != null && record.length < RedoLog.LAP_BYTES) {
      log.append(commits, record);
      connection.commit();
    } else {
      connection.commit();
      checkpoint();
    }
    file.noteSynced(commits);
    return result;
  }

  /** Has H2 write and sync all that is committed, after which the log can begin again. */
  void checkpoint() {
    sql.update("CHECKPOINT SYNC");
    log.rewind();
  }

  /** The file alone then holds everything. */
  void finish() throws IOException {
    if (!log.isEmpty()) {
      checkpoint();
    }
    log.close();
    Files.deleteIfExists(file.log());
  }

  /** Rolls back what is not committed. */
  @Override
  public void close() throws SQLException, IOException {
    try (log) {
      connection.close();
    }
  }

  /** Syncs even if there is nothing to redo: what H2 has just read may not be on the disk yet. */
  private void redo() throws SQLException, IOException {
    if (Files.exists(file.log())) {
      for (List<Change> changes : RedoLog.after(commits, file.log())) {
        changes.forEach(change -> sql.update(change.statement(), change.values().toArray()));
        SyncCount.set(sql, ++commits);
        connection.commit();
      }
      sql.update("CHECKPOINT SYNC");
    }
  }
}
