package org.mcdata.engine.server;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.wire.Json;

/** They go through their JSON form, as on a disk. */
record MemoryDocuments<T>(Map<String, String> kept, Class<T> type) implements Documents<T> {
  @Override
  public List<T> all() {
    return kept.values().stream().map(json -> Json.read(json, type)).toList();
  }

  @Override
  public Optional<T> get(String key) {
    return Optional.ofNullable(kept.get(key)).map(json -> Json.read(json, type));
  }

  @Override
  public void put(String key, T document) {
    kept.put(key, Json.write(document));
  }

  @Override
  public void remove(String key) {
    kept.remove(key);
  }
}
