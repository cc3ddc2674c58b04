package org.mcdata.store.server;

import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.wire.FileHash;
import org.mcdata.store.jdbc.Sql;

/** The content server's list of its files. */
record FileTable(Supplier<Sql> sql) implements FileStore {
  @Override
  public List<StoredFile> all() {
    return sql.get()
        .list(
            "SELECT * FROM stored_file",
            row ->
                new StoredFile(
                    row.uuid("id"),
                    row.id("owner"),
                    row.number("size"),
                    FileHash.parse(row.text("hash")).orElseThrow(),
                    row.instant("expires_at")));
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
}
