package org.mcdata.store.server;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.wire.FileHash;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/** The content server's list of its files, and those that the message store keeps. */
record FileTable(Supplier<Sql> sql) implements FileStore {
  @Override
  public List<StoredFile> all() {
    return sql.get().list("SELECT * FROM stored_file", FileTable::file);
  }

  @Override
  public void add(StoredFile file) {
    sql.get()
        .update(
            "INSERT INTO stored_file VALUES (?, ?, ?, ?, ?)",
            file.id(),
            file.owner(),
            file.size(),
            file.hash().toString(),
            file.expiresAt());
  }

  @Override
  public void remove(UUID id) {
    sql.get().update("DELETE FROM stored_file WHERE id = ?", id);
  }

  @Override
  public Optional<StoredFile> find(UUID id) {
    return sql.get().first("SELECT * FROM stored_file WHERE id = ?", FileTable::file, id);
  }

  @Override
  public void keep(long body, StoredFile file) {
    sql.get()
        .update(
            "INSERT INTO kept_file VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
            body,
            file.id(),
            file.owner(),
            file.size(),
            file.hash().toString(),
            file.expiresAt());
  }

  @Override
  public Optional<StoredFile> keptFor(long body) {
    return sql.get().first("SELECT * FROM kept_file WHERE body = ?", FileTable::file, body);
  }

  @Override
  public boolean release(long body) {
    return sql.get().update("DELETE FROM kept_file WHERE body = ?", body) > 0;
  }

  @Override
  public Set<UUID> allKept() {
    return Set.copyOf(sql.get().list("SELECT id FROM kept_file", row -> row.uuid("id")));
  }

  @Override
  public boolean isNeeded(UUID id) {
    return find(id).isPresent()
        || sql.get()
            .first("SELECT 1 FROM kept_file WHERE id = ? LIMIT 1", row -> true, id)
            .isPresent();
  }

  private static StoredFile file(Row row) {
    return new StoredFile(
        row.uuid("id"),
        row.id("owner"),
        row.number("size"),
        FileHash.parse(row.text("hash")).orElseThrow(),
        row.instant("expires_at"));
  }
}
