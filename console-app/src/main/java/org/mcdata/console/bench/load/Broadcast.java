package org.mcdata.console.bench.load;

import java.time.Duration;
import org.HdrHistogram.Histogram;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Fleet;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Route;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.console.bench.rig.Texts;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Sds;

/** One message at a time to a large group, with a delivery report from every member. */
public record Broadcast(int members, int warmUpRounds, int rounds) implements Scenario {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Duration BETWEEN = Duration.ofSeconds(1);
  private static final String GROUP = "everyone";

  private record Round(long delivered, long reported) {}

  @Override
  public Figures run(Rig rig) {
    int size = members + 1;
    ServerProcess server =
        rig.serve(new BenchSite(size).group(GROUP, 0, BenchSite.radios(0, size)));
    Fleet fleet = Fleet.signIn(rig, server, size);
    Figures figures =
        new Figures(
            "One message to %,d members with reports, %d times after %d unmeasured",
            members, rounds, warmUpRounds);
    for (int round = 0; round < warmUpRounds; round++) {
      Round cold = round(rig, fleet);
      if (round == 0) {
        figures.add("A new server's first: all have it", (double) cold.delivered() / 1e6, "ms");
        figures.add(
            "A new server's first: every report is in", (double) cold.reported() / 1e6, "ms");
      }
    }
    Duration cpu = server.cpu();
    Histogram delivered = new Histogram(3);
    Histogram reported = new Histogram(3);
    for (int round = 0; round < rounds; round++) {
      Round times = round(rig, fleet);
      delivered.recordValue(times.delivered());
      reported.recordValue(times.reported());
    }
    figures.target("All have it within 1 s", add(figures, "All have it", delivered) <= 1_000);
    figures.target(
        "The sender has every report within 3 s",
        add(figures, "Every report is in", reported) <= 3_000);
    figures.add(
        "Server's CPU for a delivery and its report",
        (double) server.cpu().minus(cpu).toNanos() / 1e3 / rounds / members,
        "µs");
    server.addHeap(figures);
    fleet.settle();
    fleet.ledger().addVerdicts(figures);
    figures.promise(
        "Each member is reported once",
        fleet.deliveryReports() == (long) members * (warmUpRounds + rounds));
    return figures;
  }

  private Round round(Rig rig, Fleet fleet) {
    rig.pause(BETWEEN);
    Route route = Route.toGroup(GROUP, 0, fleet.size());
    long deliveries = fleet.ledger().counts().delivered() + members;
    long reports = fleet.deliveryReports() + members;
    Sds sds = fleet.compose(0, route, Texts.USUAL_BYTES).asking(DispositionRequest.DELIVERY);
    long began = System.nanoTime();
    fleet.send(0, route, sds, began);
    rig.await(PATIENCE, () -> fleet.ledger().counts().delivered() >= deliveries);
    long delivered = System.nanoTime() - began;
    rig.await(PATIENCE, () -> fleet.deliveryReports() >= reports);
    Round round = new Round(delivered, System.nanoTime() - began);
    rig.remark(
        "Delivered in %,d ms, and reported in %,d ms.",
        round.delivered() / 1_000_000, round.reported() / 1_000_000);
    return round;
  }

  /** Gives the slowest in milliseconds. */
  private static double add(Figures figures, String name, Histogram nanos) {
    double slowest = (double) nanos.getMaxValue() / 1e6;
    figures.add(name + ", median", (double) nanos.getValueAtPercentile(50) / 1e6, "ms");
    figures.add(name + ", slowest", slowest, "ms");
    return slowest;
  }
}
