package org.mcdata.console.bench.faults;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;

/** A leader and a standby on one PostgreSQL, under load, and what can befall them. */
final class Pair {
  private static final int TARGET_SECONDS = 10;
  private static final int LONGEST_SERVICE_MILLIS = 2_000;
  private static final Duration OUTAGE = Duration.ofSeconds(5);
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final Rig rig;
  private final OwnPostgres database;
  private final List<ServerProcess> servers;
  private final Shift shift;

  private Pair(Rig rig) {
    this.rig = rig;
    database = new OwnPostgres(rig);
    servers = rig.servePair(Shift.site(), database.url(), database.environment());
    shift = new Shift(rig, servers.get(0));
  }

  static Scenario takeOvers(int count) {
    return rig -> {
      Pair pair = new Pair(rig);
      Figures figures =
          new Figures(
              "%d take-overs from a killed leader, under %d messages a second", count, Shift.RATE);
      return pair.repeat(count, figures, round -> pair.killLeader());
    };
  }

  static Scenario frozenLeader(int count) {
    return rig -> {
      Pair pair = new Pair(rig);
      Figures figures =
          new Figures("A frozen leader, %d times, under %d messages a second", count, Shift.RATE);
      return pair.repeat(count, figures, round -> pair.freezeLeader());
    };
  }

  static Scenario databaseRestarts(int count) {
    return rig -> {
      Pair pair = new Pair(rig);
      Figures figures =
          new Figures("%d restarts of the database, under %d messages a second", count, Shift.RATE);
      return pair.repeat(count, figures, round -> pair.restartDatabase(round % 2 == 1));
    };
  }

  /** The fault gives the seconds until every radio was served again. */
  private Figures repeat(int count, Figures figures, java.util.function.IntToDoubleFunction fault) {
    double[] seconds = new double[count];
    for (int round = 1; round <= count; round++) {
      shift.awaitService();
      rig.pause(Duration.ofMillis(ThreadLocalRandom.current().nextInt(LONGEST_SERVICE_MILLIS)));
      seconds[round - 1] = fault.applyAsDouble(round);
      rig.remark("%d of %d: served again after %.1f s.", round, count, seconds[round - 1]);
    }
    Arrays.sort(seconds);
    figures.add("Until every radio is served again, median", seconds[count / 2], "s");
    figures.add("Until every radio is served again, slowest", seconds[count - 1], "s");
    figures.target(
        "Served again within " + TARGET_SECONDS + " s", seconds[count - 1] < TARGET_SECONDS);
    return shift.end(figures);
  }

  private double killLeader() {
    ServerProcess leader = leader();
    leader.kill();
    double seconds = shift.awaitService();
    leader.start();
    return seconds;
  }

  /** It wakes with work in hand and radios' requests in its sockets, none of which it may write. */
  private double freezeLeader() {
    ServerProcess leader = leader();
    leader.signal("STOP");
    double seconds;
    try {
      seconds = shift.awaitService();
    } finally {
      leader.signal("CONT");
    }
    require(
        "The former leader did not become a standby", () -> leader.health().contains("standby"));
    return seconds;
  }

  /** The time runs from when it is back. */
  private double restartDatabase(boolean crash) {
    ServerProcess leader = leader();
    database.stop(crash);
    require(
        "The leader did not say that it cannot store",
        () -> leader.health().contains("cannot store"));
    require("A message did not get 503", shift::isRefused);
    rig.pause(OUTAGE);
    database.start();
    return shift.awaitService();
  }

  private ServerProcess leader() {
    return servers.stream()
        .filter(server -> !server.health().contains("standby"))
        .findFirst()
        .orElseThrow(() -> Shift.failure("Neither server leads"));
  }

  private void require(String otherwise, BooleanSupplier condition) {
    if (!rig.await(PATIENCE, condition)) {
      throw Shift.failure(otherwise);
    }
  }
}
