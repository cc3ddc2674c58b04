package org.mcdata.engine.net;

import java.time.Duration;
import java.time.InstantSource;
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
