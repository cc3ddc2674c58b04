package org.mcdata.console.bench.rig;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Offers work at a fixed rate, which does not drop when the answers are slow. */
public final class Pacer {
  private final CompletableFuture<Void> ended;
  private volatile boolean stopping;

  /** One piece of the work. */
  public interface Step {
    /** {@code due} is when it should have begun, by {@link System#nanoTime}. */
    void run(long number, long due);
  }

  private Pacer(double rate, Step step) {
    ended =
        CompletableFuture.runAsync(
            () -> pace(rate, step), task -> Rig.background("bench-pacer", task));
  }

  public static Pacer start(Rig rig, double rate, Step step) {
    Pacer pacer = new Pacer(rate, step);
    rig.atEnd(() -> pacer.stopping = true);
    return pacer;
  }

  /** Throws if a step did. */
  public void stop() {
    stopping = true;
    ended.join();
  }

  private void pace(double rate, Step step) {
    long began = System.nanoTime();
    long number = 0;
    while (!stopping) {
      long due = began + (long) ((double) number * 1e9 / rate);
      long early = due - System.nanoTime();
      if (early > 0) {
        LockSupport.parkNanos(early);
      } else {
        step.run(number++, due);
      }
    }
  }
}
