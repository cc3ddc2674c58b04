package org.mcdata.engine.net;

import java.time.Duration;
import java.time.InstantSource;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** One thread and its clock. State that only this thread touches needs no locks. */
public interface Scheduler extends Executor, InstantSource {
  /** Runs the task on this thread once the delay has passed. */
  Timer after(Duration delay, Runnable task);

  /** A task that has not run yet. */
  interface Timer {
    Timer NONE = () -> {};

    void cancel();
  }

  /** Completes the future with that value, on this thread, unless it has completed by then. */
  default <T> CompletableFuture<T> completeAfter(
      Duration wait, CompletableFuture<T> future, T otherwise) {
    Timer patience = future.isDone() ? Timer.NONE : after(wait, () -> future.complete(otherwise));
    future.whenComplete((value, failure) -> patience.cancel());
    return future;
  }

  /** Repeats for as long as the thread lives. */
  default void every(Duration period, Runnable task) {
    after(
        period,
        () -> {
          every(period, task);
          task.run();
        });
  }
}
