package org.mcdata.store.server;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.wire.Json;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/** The documents of one kind. */
record DocumentTable<T>(Supplier<Sql> sql, String kind, Class<T> type) implements Documents<T> {
  @Override
  public List<T> all() {
    // Sorted here, since each database has its own idea of alphabetical order.
    return sql
        .get()
        .list(
            "SELECT name, json FROM document WHERE kind = ?",
            row -> Map.entry(row.text("name"), read(row)),
            kind)
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  @Override
  public Optional<T> get(String key) {
    return sql.get()
        .first("SELECT json FROM document WHERE kind = ? AND name = ?", this::read, kind, key);
  }

  @Override
  public void put(String key, T document) {
    remove(key);
    sql.get().update("INSERT INTO document VALUES (?, ?, ?)", kind, key, Json.write(document));
  }

  @Override
  public void remove(String key) {
    sql.get().update("DELETE FROM document WHERE kind = ? AND name = ?", kind, key);
  }

  private T read(Row row) {
    return Json.read(row.text("json"), type);
  }
}
