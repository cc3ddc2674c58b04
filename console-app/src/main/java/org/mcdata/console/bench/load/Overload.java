package org.mcdata.console.bench.load;

import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.ConsoleProcess;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Fleet;
import org.mcdata.console.bench.rig.Pacer;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Route;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ScreenProbe;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.console.bench.rig.Texts;
import org.mcdata.engine.client.Attempt;

/**
 * Alerts, timed to the console's screen, while more is offered than the server can take.
 *
 * @param rate of the ordinary messages; empty for twice what the server takes in the warm-up
 */
public record Overload(OptionalInt rate, Duration warmUp, Duration measured, String consoleJava)
    implements Scenario {
  /** So many that no user's own limit of 100 a second is what refuses the excess. */
  private static final int RADIOS = 400;

  private static final Duration BETWEEN_ALERTS = Duration.ofMillis(100);
  private static final Duration ONSET = Duration.ofSeconds(2);
  private static final int UNMEASURED_ALERTS = 20;
  private static final int TARGET_MILLIS = 100;

  @Override
  public Figures run(Rig rig) {
    ServerProcess server = rig.serve(new BenchSite(RADIOS));
    Fleet fleet = Fleet.signIn(rig, server, RADIOS);
    ConsoleProcess console = new ConsoleProcess(rig, server, consoleJava);
    rig.remark("Finding what the server can take, for %d s.", warmUp.toSeconds());
    double capacity = capacity(rig, fleet);
    Histogram idle = new Histogram(3);
    for (int alert = 0; alert < 2 * UNMEASURED_ALERTS; alert++) {
      long nanos = alert(rig, console);
      if (alert >= UNMEASURED_ALERTS) {
        idle.recordValue(nanos);
      }
    }
    int offered = rate.orElse((int) Math.max(1, 2 * capacity));
    Figures figures =
        new Figures(
            "Alerts while %,d direct messages a second are offered, for %d s",
            offered, measured.toSeconds());
    figures.add("What the server took in the warm-up", capacity, "a second");
    figures.add(
        "Alert to screen with no traffic, p50", (double) idle.getValueAtPercentile(50) / 1e6, "ms");

    rig.remark("Offering %,d a second for %d s.", offered, measured.toSeconds());
    Flood flood = new Flood(fleet);
    Pacer pacer = Pacer.start(rig, offered, flood);
    rig.pause(ONSET);
    Window window = new Window(server, fleet.ledger());
    long busyBefore = flood.busy.get();
    Histogram loaded = new Histogram(3);
    long began = System.nanoTime();
    while (System.nanoTime() - began < measured.toNanos()) {
      loaded.recordValue(alert(rig, console));
    }
    window.addTo(figures);
    figures.add(
        "Answered 503 with Retry-After",
        (double) (flood.busy.get() - busyBefore) / Rig.secondsSince(began),
        "a second");
    figures.count("Waiting for an answer at the end", fleet.ledger().counts().unanswered());
    pacer.stop();
    fleet.settle();
    figures.count("Answered in no such way, or never", flood.otherwise.get());
    fleet.ledger().addTimes(figures);
    figures.count("Alerts", loaded.getTotalCount());
    figures.target(
        "On the screen within " + TARGET_MILLIS + " ms (p99)",
        figures.addTimes("Alert to screen", loaded) <= TARGET_MILLIS);
    figures.target(
        "The excess gets 503 with Retry-After", flood.busy.get() > 0 && flood.otherwise.get() == 0);
    server.addHeap(figures);
    fleet.ledger().addVerdicts(figures);
    return figures;
  }

  /** The pause varies, or else each alert would meet the same phase of the screen's frames. */
  private static long alert(Rig rig, ConsoleProcess console) {
    rig.pause(Duration.ofNanos(ThreadLocalRandom.current().nextLong(BETWEEN_ALERTS.toNanos())));
    return console.ask(ScreenProbe.Question.ALERT);
  }

  /** Each radio sends its next message when the last is accepted. The last third counts. */
  private double capacity(Rig rig, Fleet fleet) {
    long end = System.nanoTime() + warmUp.toNanos();
    IntStream.range(0, fleet.size()).forEach(sender -> sendUntil(end, fleet, sender));
    Duration third = warmUp.dividedBy(3);
    rig.pause(warmUp.minus(third));
    long before = fleet.ledger().counts().accepted();
    long began = System.nanoTime();
    rig.pause(third);
    double capacity =
        (double) (fleet.ledger().counts().accepted() - before) / Rig.secondsSince(began);
    fleet.settle();
    return capacity;
  }

  private static void sendUntil(long end, Fleet fleet, int sender) {
    long now = System.nanoTime();
    if (now - end < 0) {
      Route route = fleet.onward(sender);
      fleet
          .send(sender, route, fleet.compose(sender, route, Texts.USUAL_BYTES), now)
          .thenRun(() -> sendUntil(end, fleet, sender));
    }
  }

  /** Waits for no answer and obeys no Retry-After, or the offer would fall to what is taken. */
  private static final class Flood implements Pacer.Step {
    private final Fleet fleet;
    private final AtomicLong busy = new AtomicLong();
    private final AtomicLong otherwise = new AtomicLong();

    Flood(Fleet fleet) {
      this.fleet = fleet;
    }

    @Override
    public void run(long number, long due) {
      int sender = (int) (number % fleet.size());
      Route route = fleet.onward(sender);
      fleet
          .sendOnce(sender, route, fleet.compose(sender, route, Texts.USUAL_BYTES), due)
          .thenAccept(this::count);
    }

    private void count(Attempt attempt) {
      if (attempt instanceof Attempt.Busy refused && refused.retryAfter().isPresent()) {
        busy.incrementAndGet();
      } else if (!(attempt instanceof Attempt.Decided)) {
        otherwise.incrementAndGet();
      }
    }
  }
}
