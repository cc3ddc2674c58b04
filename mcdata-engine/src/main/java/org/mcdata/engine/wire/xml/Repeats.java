package org.mcdata.engine.wire.xml;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.mcdata.engine.model.Bytes;

/**
 * Remembers what small documents said, since a radio addresses each message to the same group or
 * user with the same octets. What is read must be immutable. Any thread may use it.
 */
final class Repeats<T> {
  private static final int MAX_BYTES = 1_024;
  private static final int MAX_KEPT = 4_096;

  private final Map<Bytes, T> known = new ConcurrentHashMap<>();
  private final Function<Bytes, T> reader;
  private final Predicate<T> mayKeep;

  Repeats(Function<Bytes, T> reader, Predicate<T> mayKeep) {
    this.reader = reader;
    this.mayKeep = mayKeep;
  }

  T read(Bytes document) {
    T said = known.get(document);
    if (said == null) {
      said = reader.apply(document);
      if (known.size() >= MAX_KEPT) {
        known.clear();
      }
      if (document.size() <= MAX_BYTES && mayKeep.test(said)) {
        known.put(document, said);
      }
    }
    return said;
  }
}
