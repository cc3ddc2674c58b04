package org.mcdata.engine.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.net.Scheduler;

class OverloadTest {
  private final Turning rules = new Turning();
  private final Overload overload = new Overload(rules);

  /** A loop whose tasks run when its turn ends. */
  private static final class Turning implements Scheduler {
    private final List<Runnable> tasks = new ArrayList<>();
    private Instant now = Instant.parse("2026-03-01T12:00:00Z");

    @Override
    public Instant instant() {
      return now;
    }

    @Override
    public void execute(Runnable task) {
      tasks.add(task);
    }

    @Override
    public Timer after(Duration delay, Runnable task) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void aBurstIsRiddenOutAndWhatGoesOnGetsOnlyTheStartOfEachTurn() {
    assertThat(admittedIn(100, 100)).isEqualTo(10_000);
    admittedIn(1, 100);

    assertThat(admittedIn(1, 100)).isEqualTo(Overload.SHARE_OF_TURN.toMillis() + 1);
  }

  @Test
  void aShortTurnShowsThatTheServerHasCaughtUp() {
    admittedIn(90, 100);
    admittedIn(1, 2);

    assertThat(admittedIn(90, 100)).isEqualTo(9_000);
  }

  @Test
  void afterACalmTheNextBurstIsRiddenOutToo() {
    admittedIn(200, 100);
    rules.now = rules.now.plus(Overload.BURST).plusSeconds(1);

    assertThat(admittedIn(50, 100)).isEqualTo(5_000);
  }

  @Test
  void longTurnsThatAreFarApartAreNoOverload() {
    for (int turn = 0; turn < 10; turn++) {
      assertThat(admittedIn(1, 100)).isEqualTo(100);
      rules.now = rules.now.plusSeconds(5);
    }
  }

  /** Each request takes a millisecond. */
  private long admittedIn(int turns, int requestsEach) {
    long admitted = 0;
    for (int turn = 0; turn < turns; turn++) {
      for (int request = 0; request < requestsEach; request++) {
        admitted += overload.admits() ? 1 : 0;
        rules.now = rules.now.plusMillis(1);
      }
      rules.tasks.forEach(Runnable::run);
      rules.tasks.clear();
    }
    return admitted;
  }
}
