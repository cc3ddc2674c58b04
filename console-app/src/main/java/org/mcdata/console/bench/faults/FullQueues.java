package org.mcdata.console.bench.faults;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.mcdata.console.bench.rig.Alerter;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Fleet;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Route;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.console.bench.rig.Texts;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;

/**
 * Messages for radios that are away, until a server with a small heap holds no more: for one of
 * them, and then for all.
 *
 * @param absent how many members the group has, with whose messages the queue is filled
 */
record FullQueues(int absent) implements Scenario {
  /** So many that no user's own rate is what slows them. */
  private static final int SENDERS = 50;

  private static final String GROUP = "away";
  private static final Duration TO_ANSWER = Duration.ofMinutes(1);
  private static final Duration PATIENCE = Duration.ofMinutes(20);
  private static final int QUICK_MILLIS = 1_000;

  @Override
  public Figures run(Rig rig) {
    int size = SENDERS + absent;
    ServerProcess server =
        rig.serve(
            new BenchSite(size).group(GROUP, 0, BenchSite.radios(SENDERS - 1, size)),
            "-Xmx256m",
            Map.of());
    Fleet fleet = Fleet.signIn(rig, server, size);
    IntStream.range(SENDERS, size).forEach(fleet::switchOff);
    Figures figures = new Figures("Full queues in a heap of 256 MB, with %,d radios away", absent);

    rig.remark("Filling one radio's queue.");
    CompletableFuture<?>[] senders =
        IntStream.range(0, SENDERS)
            .mapToObj(sender -> untilRefused(fleet, sender, Route.toRadio(SENDERS).to()))
            .toArray(CompletableFuture<?>[]::new);
    rig.result("Filling one queue", PATIENCE, CompletableFuture.allOf(senders));
    figures.count("Held for one radio", (long) server.metric("mcdata_queue_longest"));

    rig.remark("Filling the rest.");
    Target other = Route.toRadio(SENDERS + 1).to();
    while (!isFull(rig, fleet, other)) {
      for (int message = 0; message < SENDERS; message++) {
        rig.result(
            "A group message", TO_ANSWER, send(fleet, SENDERS - 1, BenchSite.toGroup(GROUP)));
      }
    }
    double held = server.metric("mcdata_queue_deliveries");
    figures.count("Held for all", (long) held);
    long began = System.nanoTime();
    boolean refused = isFull(rig, fleet, other);
    double millis = Rig.secondsSince(began) * 1e3;
    figures.add("A refusal", millis, "ms");
    figures.target("One more is refused within a second", refused && millis < QUICK_MILLIS);
    server.addHeap(figures);
    figures.promise("No radio loses its link", fleet.linksLost() == 0);

    server.kill();
    server.start();
    figures.promise("A kill loses none of it", server.metric("mcdata_queue_deliveries") >= held);
    Route present = Route.toRadio(1);
    fleet.send(0, present, fleet.compose(0, present, Texts.USUAL_BYTES), System.nanoTime());
    fleet.settle();
    fleet.ledger().addVerdicts(figures);
    Alerter.raiseOne(rig, server);
    return figures;
  }

  private static CompletableFuture<Outcome> untilRefused(Fleet fleet, int sender, Target to) {
    CompletableFuture<Outcome> refusal = new CompletableFuture<>();
    sendOn(fleet, sender, to, refusal);
    return refusal;
  }

  private static void sendOn(
      Fleet fleet, int sender, Target to, CompletableFuture<Outcome> refusal) {
    send(fleet, sender, to)
        .thenAccept(
            outcome -> {
              if (outcome instanceof Outcome.Accepted) {
                sendOn(fleet, sender, to, refusal);
              } else {
                refusal.complete(outcome);
              }
            });
  }

  private static boolean isFull(Rig rig, Fleet fleet, Target to) {
    return rig.result("A direct message", TO_ANSWER, send(fleet, 0, to))
            instanceof Outcome.Refused refused
        && refused.reason() == Refusal.RECIPIENT_QUEUE_FULL;
  }

  /** Past the ledger, since nobody returns for these. */
  private static CompletableFuture<Outcome> send(Fleet fleet, int sender, Target to) {
    McDataClient radio = fleet.radio(sender);
    return radio.send(radio.compose(to, List.of(new Payload.Text(Texts.of(Texts.USUAL_BYTES)))));
  }
}
