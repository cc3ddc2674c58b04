package org.mcdata.console.bench.faults;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Fleet;
import org.mcdata.console.bench.rig.Pacer;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Route;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.console.bench.rig.Texts;
import org.mcdata.engine.client.Attempt;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;

/**
 * The traffic that every fault is tried on: direct messages, two groups of different priority, and
 * a crew in an emergency. One radio is away until the end, so the queue must hold all that it is
 * owed.
 */
final class Shift {
  static final int RADIOS = 12;
  static final int RATE = 100;

  /**
   * For a fault's own messages. No other traffic has this priority, so they are in no order with
   * it.
   */
  static final Route REPORTING = new Route(BenchSite.toGroup("reporting"), 1, 3, 5);

  private static final int IN_EMERGENCY = 0;
  private static final int AWAY = RADIOS - 1;
  private static final Route ROUTINE =
      new Route(BenchSite.toGroup("routine"), RADIOS - 6, RADIOS, 0);
  private static final Route COMMAND =
      new Route(BenchSite.toGroup("command"), RADIOS - 6, RADIOS, 9);
  private static final Duration TO_RESUME = Duration.ofMinutes(2);

  /** Short of a flood, which the server would give another priority for as long as it lasts. */
  private static final int EMERGENCIES_IN_A_RUN = 3;

  private static final Duration BETWEEN_EMERGENCIES = Duration.ofSeconds(15);

  private final Rig rig;
  private final AtomicLongArray answered = new AtomicLongArray(AWAY);
  private long nextEmergency = System.nanoTime();
  private final Fleet fleet;
  private final Pacer pacer;
  private final SplittableRandom random = new SplittableRandom(1);

  Shift(Rig rig, ServerProcess server) {
    this(rig, Fleet.signIn(rig, server, RADIOS), RATE);
  }

  Shift(Rig rig, Fleet fleet, double rate) {
    this.rig = rig;
    this.fleet = fleet;
    fleet.switchOff(AWAY);
    pacer = Pacer.start(rig, rate, this::send);
  }

  static BenchSite site() {
    List<String> members = BenchSite.radios(ROUTINE.first(), ROUTINE.until());
    return new BenchSite(RADIOS)
        .group("routine", ROUTINE.priority(), members)
        .group("command", COMMAND.priority(), members)
        .group(
            "reporting",
            REPORTING.priority(),
            BenchSite.radios(REPORTING.first(), REPORTING.until()));
  }

  Fleet fleet() {
    return fleet;
  }

  /**
   * Gives the seconds until every radio has had an answer to a message that left after this call.
   */
  double awaitService() {
    long began = System.nanoTime();
    long[] before = IntStream.range(0, AWAY).mapToLong(answered::get).toArray();
    if (!rig.await(
        TO_RESUME,
        () ->
            fleet.signedIn() == AWAY
                && IntStream.range(IN_EMERGENCY + 1, AWAY)
                    .allMatch(radio -> answered.get(radio) > before[radio] + 1))) {
      throw failure("The service did not come back within " + TO_RESUME.toSeconds() + " s");
    }
    return Rig.secondsSince(began);
  }

  /** Whether a message gets 503. It is to a dispatcher, who is not in the ledger. */
  boolean isRefused() {
    Route route = new Route(BenchSite.toUser(BenchSite.CONTROL), 0, 0, 0);
    Sds sds = fleet.compose(1, route, Texts.USUAL_BYTES);
    return rig.result("A message", TO_RESUME, fleet.sendOnce(1, route, sds, System.nanoTime()))
        instanceof Attempt.Busy;
  }

  static Problem failure(String what) {
    return new Problem(
        what + ", so the run has FAILED: run it again with --verbose, and report what it prints.");
  }

  /** Lets the absent radio return, and closes the ledger. */
  Figures end(Figures figures) {
    pacer.stop();
    figures.count("Deliveries owed when the absent radio returns", fleet.ledger().counts().owed());
    fleet.switchOn(AWAY);
    fleet.settle();
    fleet.ledger().addVerdicts(figures);
    return figures;
  }

  private void send(long number, long due) {
    if (due - nextEmergency >= 0) {
      nextEmergency = due + BETWEEN_EMERGENCIES.toNanos();
      Route to = Route.toRadio(random.nextBoolean() ? AWAY : 1);
      for (int message = 0; message < EMERGENCIES_IN_A_RUN; message++) {
        fleet.send(
            IN_EMERGENCY,
            to,
            fleet.compose(IN_EMERGENCY, to, Texts.USUAL_BYTES).marked(Urgency.EMERGENCY),
            due);
      }
    }
    int sender = 1 + (int) (number % (AWAY - 1));
    Route route = Route.toRadio((sender + random.nextInt(1, RADIOS)) % RADIOS);
    if (sender >= ROUTINE.first() && random.nextBoolean()) {
      route = random.nextBoolean() ? ROUTINE : COMMAND;
    }
    fleet
        .send(sender, route, fleet.compose(sender, route, Texts.USUAL_BYTES), due)
        .thenRun(() -> answered.incrementAndGet(sender));
  }
}
