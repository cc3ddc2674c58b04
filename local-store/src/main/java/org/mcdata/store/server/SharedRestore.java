package org.mcdata.store.server;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.mcdata.engine.model.Problem;
import org.mcdata.store.jdbc.Schema;
import org.mcdata.store.jdbc.Sql;
import org.mcdata.store.jdbc.Transactor;
import org.mcdata.store.postgres.LeaderLock;
import org.mcdata.store.postgres.Leadership;
import org.mcdata.store.postgres.Postgres;

/**
 * Holds a database in PostgreSQL while a backup is loaded. No server starts on a half-filled one.
 */
final class SharedRestore implements AutoCloseable {
  private final Postgres postgres;
  private final Leadership leadership;
  private boolean finished;

  /** Refuses a database that has a site or a leader. */
  SharedRestore(Postgres postgres) {
    this.postgres = postgres;
    postgres.visit(sql -> new SharedTables(postgres, sql).install());
    postgres.visit(this::requireVacant);
    LeaderLock lock = new LeaderLock(postgres);
    lock.ask();
    if (!lock.isHeld()) {
      lock.close();
      throw SharedSite.inUse(postgres);
    }
    leadership = Leadership.begin(postgres, lock);
    try {
      leadership.write(sql -> requireVacant(sql).clear(true));
    } catch (RuntimeException e) {
      leadership.close();
      throw e;
    }
  }

  Transactor migratedTo(Schema schema, Path archive) {
    leadership.write(sql -> postgres.migrate(schema, sql, Optional.of(archive)));
    return leadership;
  }

  void addFile(Sql sql, UUID id, InputStream body) {
    new FileChunks(sql).put(id, body, leadership.term());
  }

  /** The folder has the backup's keys. */
  void adoptKeys(Path folder) {
    leadership.write(
        sql -> {
          SharedTables tables = new SharedTables(postgres, sql);
          tables.adoptKey(folder);
          tables.shareCertificate(tables.requireKey(folder).orElseThrow(), folder);
        });
    try (SharedFolder claimed = SharedFolder.claim(folder)) {
      claimed.noteJoined();
    }
  }

  void finish() {
    leadership.write(sql -> new SharedTables(postgres, sql).finishRestore());
    finished = true;
  }

  @Override
  public void close() {
    try (leadership) {
      if (!finished) {
        leadership.write(sql -> new SharedTables(postgres, sql).clear(false));
      }
    }
  }

  private SharedTables requireVacant(Sql sql) {
    SharedTables tables = new SharedTables(postgres, sql);
    if (tables.hasSite() && !tables.isRestoring()) {
      throw new Problem(
          "There is already a site in "
              + postgres
              + ", and a restore never overwrites any: give an empty database.");
    }
    return tables;
  }
}
