package org.mcdata.engine.server.access;

import java.time.Duration;
import org.mcdata.engine.net.Scheduler;

/**
 * Notices that requests come faster than the rules thread can take them. It then reads every socket
 * in each turn of its loop, so an alert waits for as long as a turn lasts. A burst is ridden out.
 * Once it goes on, ordinary requests get only the beginning of each turn.
 */
final class Overload {
  static final Duration SHARE_OF_TURN = Duration.ofMillis(8);
  static final Duration BURST = Duration.ofSeconds(10);

  /** With no ordinary request for this long, the server has caught up. */
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private static final long NO_TURN = Long.MIN_VALUE;

  private final Scheduler rules;
  private long turnBegan = NO_TURN;
  private long lastShortTurn;
  private long lastLongTurn;
  private boolean shedding;

  Overload(Scheduler rules) {
    this.rules = rules;
  }

  /** For each ordinary request. */
  boolean admits() {
    long now = rules.millis();
    if (turnBegan == NO_TURN) {
      turnBegan = now;
      long calm = Math.abs(now - lastLongTurn);
      shedding &= calm <= BURST.toMillis();
      if (calm > PAUSE.toMillis()) {
        lastShortTurn = now;
      }
      // Tasks run once the sockets have been read.
      rules.execute(this::endTurn);
    }
    return !shedding || now - turnBegan <= SHARE_OF_TURN.toMillis();
  }

  private void endTurn() {
    long now = rules.millis();
    if (now - turnBegan > SHARE_OF_TURN.toMillis()) {
      lastLongTurn = now;
      shedding |= now - lastShortTurn > BURST.toMillis();
    } else {
      lastShortTurn = now;
    }
    turnBegan = NO_TURN;
  }
}
