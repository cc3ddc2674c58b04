package org.mcdata.console.bench.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;

/** Each fault that the ledger is there to find must fail its verdict, and no other. */
class LedgerTest {
  private static final McDataId SENDER = BenchSite.toUser(BenchSite.radio(0)).id();

  private final Ledger ledger = new Ledger();

  @Test
  void aMessageThatComesBeforeItsAcceptanceIsSettledByThat() {
    Sds sds = sent(0);
    show(sds, 1, 2);
    assertThat(ledger.counts().isSettled()).isFalse();

    ledger.decided(sds, new Outcome.Accepted());

    assertThat(ledger.counts().isSettled()).isTrue();
    assertThat(broken()).isEmpty();
  }

  @Test
  void oneMemberWhoMissesAnAcceptedMessageIsALoss() {
    show(accepted(0), 1);

    assertThat(broken()).containsExactly("Nothing accepted is lost or altered");
  }

  @Test
  void anotherTextIsAnAlteration() {
    show(accepted(0).carrying(List.of(new Payload.Text("other"))), 1, 2);

    assertThat(broken()).containsExactly("Nothing accepted is lost or altered");
  }

  @Test
  void aRepeatIsFoundAfterTheMessageHasBeenForgotten() {
    show(accepted(0), 1, 2, 1);

    assertThat(broken()).containsExactly("Nothing is shown twice");
  }

  @Test
  void onlyAnotherPriorityMayOvertake() {
    Sds first = accepted(0);
    Sds second = accepted(0);
    show(accepted(9), 1, 2);
    show(first, 1);
    show(second, 1, 2);
    assertThat(ledger.counts().disordered()).isZero();

    show(first, 2);

    assertThat(broken()).containsExactly("Each sender's order is kept within a priority");
  }

  @Test
  void aRunInWhichNothingIsAnsweredFails() {
    sent(0);

    assertThat(broken())
        .containsExactly("Every message is answered, and none refused", "Something is delivered");
  }

  private Sds sent(int priority) {
    Route route = Route.toGroup("all", 0, 3);
    Sds sds = Sds.of(route.to(), Instant.EPOCH, List.of(new Payload.Text("text")));
    ledger.sending(sds, route.recipientsFrom(0), priority, System.nanoTime());
    return sds;
  }

  private Sds accepted(int priority) {
    Sds sds = sent(priority);
    ledger.decided(sds, new Outcome.Accepted());
    return sds;
  }

  private void show(Sds sds, int... radios) {
    IntStream.of(radios).forEach(radio -> ledger.shown(radio, new ReceivedSds(SENDER, sds)));
  }

  private List<String> broken() {
    Figures figures = new Figures("test");
    ledger.addVerdicts(figures);
    return figures.result().verdicts().stream()
        .filter(verdict -> !verdict.holds())
        .map(Figures.Verdict::claim)
        .toList();
  }
}
