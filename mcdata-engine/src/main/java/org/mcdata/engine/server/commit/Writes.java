package org.mcdata.engine.server.commit;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Work for the store. It runs on the writer's thread in the order given, and may touch only stores
 * and immutable values. What follows it runs on the rules thread, in the same order.
 */
public interface Writes {
  /** Goes on once the work is synced to disk, however long that takes. */
  <T> void write(Supplier<T> work, Consumer<T> then);

  /** Sees everything that was written here before it. */
  <T> void read(Supplier<T> work, Consumer<T> then);

  default void write(Runnable work, Runnable then) {
    write(
        () -> {
          work.run();
          return true;
        },
        done -> then.run());
  }
}
