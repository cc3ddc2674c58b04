package org.mcdata.engine.client.sds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.Scheduler;

/**
 * Hands on the first of a burst at once, and the rest in lots, so that whoever syncs each lot to
 * disk does so a few times a second. Use it only on the client's loop.
 */
final class Gatherer<T> {
  static final Duration INTERVAL = Duration.ofMillis(100);

  /** Below what a server sends before it waits for answers, so that a backlog is not slowed. */
  static final int LOT = 24;

  private final Scheduler scheduler;
  private final Consumer<List<T>> taker;
  private final List<T> waiting = new ArrayList<>();
  private Scheduler.@Nullable Timer interval;

  Gatherer(Scheduler scheduler, Consumer<List<T>> taker) {
    this.scheduler = scheduler;
    this.taker = taker;
  }

  void add(T item) {
    waiting.add(item);
    if (interval == null || waiting.size() >= LOT) {
      flush();
    }
  }

  void flush() {
    if (!waiting.isEmpty()) {
      List<T> lot = List.copyOf(waiting);
      waiting.clear();
      Optional.ofNullable(interval).ifPresent(Scheduler.Timer::cancel);
      interval =
          scheduler.after(
              INTERVAL,
              () -> {
                interval = null;
                flush();
              });
      taker.accept(lot);
    }
  }
}
