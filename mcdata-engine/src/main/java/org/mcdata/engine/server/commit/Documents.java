package org.mcdata.engine.server.commit;

import java.util.List;
import java.util.Optional;

/** Where records of one type are kept, each read and written whole under a key. */
public interface Documents<T> {
  /** The kind is stored, so it is never renamed. */
  interface Source {
    <T> Documents<T> documents(String kind, Class<T> type);
  }

  List<T> all();

  Optional<T> get(String key);

  void put(String key, T document);

  void remove(String key);
}
