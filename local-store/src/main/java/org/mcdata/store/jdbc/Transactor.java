package org.mcdata.store.jdbc;

import java.util.function.Consumer;
import java.util.function.Function;

/** A database with one writer. A failure of the storage is a {@link Problem}, and may pass. */
public interface Transactor extends AutoCloseable {
  <T> T read(Function<Sql, T> work);

  /** Runs the work as one transaction, and returns once it is synced. */
  void write(Consumer<Sql> work);

  /** One short step of upkeep. */
  void compact();

  @Override
  void close();
}
