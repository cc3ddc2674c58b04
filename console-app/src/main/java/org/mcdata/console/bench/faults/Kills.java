package org.mcdata.console.bench.faults;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;

/** SIGKILL at random moments under load. Every fifth comes while the server is still starting. */
record Kills(int count) implements Scenario {
  private static final int DURING_A_START = 5;
  private static final int LONGEST_SERVICE_MILLIS = 2_000;

  @Override
  public Figures run(Rig rig) {
    ServerProcess server = rig.serve(Shift.site());
    Shift shift = new Shift(rig, server);
    ThreadLocalRandom random = ThreadLocalRandom.current();
    long startNanos = 1;
    double longest = 0;
    shift.awaitService();
    for (int kill = 1; kill <= count; kill++) {
      rig.pause(Duration.ofMillis(random.nextInt(LONGEST_SERVICE_MILLIS)));
      server.kill();
      if ((kill + 1) % DURING_A_START == 0 && kill < count) {
        server.launch();
        rig.pause(Duration.ofNanos(random.nextLong(startNanos)));
        server.kill();
        kill++;
      }
      long began = System.nanoTime();
      server.start();
      startNanos = System.nanoTime() - began;
      shift.awaitService();
      longest = Math.max(longest, Rig.secondsSince(began));
      rig.remark(
          "Kill %d of %d: %,d messages accepted.",
          kill, count, shift.fleet().ledger().counts().accepted());
    }
    Figures figures = new Figures("%d kills under %d messages a second", count, Shift.RATE);
    figures.add("Longest from a start until all radios are served", longest, "s");
    return shift.end(figures);
  }
}
