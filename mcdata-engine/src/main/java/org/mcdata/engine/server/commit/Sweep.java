package org.mcdata.engine.server.commit;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.mcdata.engine.net.Scheduler;

/** Deletes what is past its time in small steps, each a short wait for an emergency behind it. */
public final class Sweep {
  private static final Duration PERIOD = Duration.ofSeconds(10);

  private final Commits commits;
  private final Supplier<BooleanSupplier> steps;
  private boolean moreDue;

  private Sweep(Commits commits, Supplier<BooleanSupplier> steps) {
    this.commits = commits;
    this.steps = steps;
  }

  /** Each step is made on the rules thread, runs on the writer's, and says if another is due. */
  public static void start(Scheduler scheduler, Commits commits, Supplier<BooleanSupplier> steps) {
    Sweep sweep = new Sweep(commits, steps);
    scheduler.every(
        PERIOD,
        () -> {
          // A run that is still going needs no second. One whose step failed starts again later.
          if (!sweep.moreDue) {
            sweep.step();
          }
          sweep.moreDue = false;
        });
  }

  private void step() {
    BooleanSupplier step = steps.get();
    commits.write(
        step::getAsBoolean,
        more -> {
          moreDue = more;
          if (more) {
            step();
          }
        });
  }
}
