package org.mcdata.engine.server.emergency;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.mcdata.engine.net.Scheduler;

/**
 * Runs a task for a key at once, and then at most once in each interval. The last call is never
 * lost.
 */
final class Pacer<K> {
  private final Scheduler scheduler;
  private final Duration interval;
  private final Consumer<K> task;

  /** The keys whose interval is running, and whether each was called for again. */
  private final Map<K, Boolean> resting = new HashMap<>();

  Pacer(Scheduler scheduler, Duration interval, Consumer<K> task) {
    this.scheduler = scheduler;
    this.interval = interval;
    this.task = task;
  }

  void call(K key) {
    if (resting.merge(key, false, (before, ignored) -> true)) {
      return;
    }
    scheduler.after(
        interval,
        () -> {
          if (Boolean.TRUE.equals(resting.remove(key))) {
            call(key);
          }
        });
    task.accept(key);
  }
}
