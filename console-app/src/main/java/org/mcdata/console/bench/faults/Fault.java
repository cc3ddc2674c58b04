package org.mcdata.console.bench.faults;

import java.util.Locale;
import java.util.function.IntFunction;
import org.mcdata.console.bench.rig.Scenario;

/** The faults that can be tried, each with the count of the full run. */
public enum Fault {
  KILLS(100, Kills::new),
  TAKEOVER(20, Pair::takeOvers),
  FROZEN(3, Pair::frozenLeader),
  DATABASE(4, Pair::databaseRestarts),
  DISK(4, FullDisk::new),
  CLOCK(2, ClockSetBack::new),
  LINK(60, BadLink::new),
  LIMITS(16, Limits::new),
  QUEUES(500, FullQueues::new),
  STORES(50_000, FullStores::new),
  IDLE(1_000, IdleConnections::new);

  private final int fullCount;
  private final IntFunction<Scenario> scenario;

  Fault(int fullCount, IntFunction<Scenario> scenario) {
    this.fullCount = fullCount;
    this.scenario = scenario;
  }

  public int fullCount() {
    return fullCount;
  }

  public Scenario times(int count) {
    return scenario.apply(count);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
