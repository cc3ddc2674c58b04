package org.mcdata.engine.net;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;

/** A clock that moves, and a thread that runs, only when the test says so. */
public final class ManualScheduler implements Scheduler {
  private record Due(Instant at, long number, Runnable task) {}

  private final NavigableSet<Due> tasks =
      new TreeSet<>(Comparator.comparing(Due::at).thenComparingLong(Due::number));
  private Instant now;
  private long last;

  public ManualScheduler() {
    this(Instant.parse("2026-03-01T08:00:00Z"));
  }

  public ManualScheduler(Instant start) {
    now = start;
  }

  @Override
  public Instant instant() {
    return now;
  }

  @Override
  public void execute(Runnable task) {
    after(Duration.ZERO, task);
  }

  @Override
  public Timer after(Duration delay, Runnable task) {
    Due due = new Due(now.plus(delay), ++last, task);
    tasks.add(due);
    return () -> tasks.remove(due);
  }

  /** How many tasks are waiting for their time. */
  public int timers() {
    return tasks.size();
  }

  public void runDue() {
    advance(Duration.ZERO);
  }

  public void advance(Duration by) {
    Instant end = now.plus(by);
    while (!tasks.isEmpty() && !tasks.first().at().isAfter(end)) {
      Due next = tasks.pollFirst();
      now = next.at();
      next.task().run();
    }
    now = end;
  }
}
