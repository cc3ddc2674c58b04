package org.mcdata.engine.client.core;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A map that forgets its oldest entries. */
public final class Recent<K, V> {
  private static final int MAX_ENTRIES = 10_000;

  private final Map<K, V> entries = new LinkedHashMap<>();

  public Optional<V> get(K key) {
    return Optional.ofNullable(entries.get(key));
  }

  public void put(K key, V value) {
    entries.put(key, value);
    if (entries.size() > MAX_ENTRIES) {
      entries.remove(entries.keySet().iterator().next());
    }
  }
}
