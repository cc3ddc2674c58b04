package org.mcdata.engine.server.commit;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * How a rule reaches the store. Work runs on the writer's thread in the order given, and may touch
 * only stores and immutable values. What follows it runs on the rules thread, in the same order.
 */
public interface Commits {
  /** Goes on once the work is synced to disk, however long that takes. */
  <T> void write(Supplier<T> work, Consumer<T> then);

  /** Sees everything that was written before it. */
  <T> void read(Supplier<T> work, Consumer<T> then);

  /**
   * For what nobody waits for and a crash may undo. It shares the next commit, or soon gets one.
   */
  void writeSoon(Runnable work);

  /** Why no more work should be taken on, if that is so. */
  Optional<String> trouble();

  /** Tells the rules when the storage goes out of order. */
  void onOutage(Consumer<String> listener);

  default void write(Runnable work, Runnable then) {
    write(
        () -> {
          work.run();
          return true;
        },
        done -> then.run());
  }
}
