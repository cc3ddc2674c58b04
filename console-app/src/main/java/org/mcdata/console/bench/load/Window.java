package org.mcdata.console.bench.load;

import java.time.Duration;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Ledger;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.ServerProcess;

/** A stretch of a run, over which the work done is set against the processor time that it took. */
final class Window {
  private final ServerProcess server;
  private final Ledger ledger;
  private final Ledger.Counts before;
  private final Duration serverBefore;
  private final Duration ownBefore = ownCpu();
  private final long began = System.nanoTime();

  Window(ServerProcess server, Ledger ledger) {
    this.server = server;
    this.ledger = ledger;
    ledger.restartTimes();
    before = ledger.counts();
    serverBefore = server.cpu();
  }

  /** Gives the messages accepted a second. */
  double addTo(Figures figures) {
    double seconds = Rig.secondsSince(began);
    Ledger.Counts now = ledger.counts();
    double accepted = (double) (now.accepted() - before.accepted()) / seconds;
    double deliveries = (double) (now.delivered() - before.delivered());
    double cpu = (double) server.cpu().minus(serverBefore).toNanos() / 1e9;
    figures.add("Messages accepted", accepted, "a second");
    figures.add("Deliveries", deliveries / seconds, "a second");
    figures.add("Server's CPU", 100 * cpu / seconds, "% of a core");
    figures.add("Server's CPU for a delivery", 1e6 * cpu / Math.max(1, deliveries), "µs");
    figures.add(
        "Clients' CPU",
        (double) ownCpu().minus(ownBefore).toMillis() / 10 / seconds,
        "% of a core");
    return accepted;
  }

  private static Duration ownCpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
