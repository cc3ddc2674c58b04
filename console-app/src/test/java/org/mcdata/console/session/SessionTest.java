package org.mcdata.console.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.MEDIC;
import static org.mcdata.console.session.Desk.OPERATIONS;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mcdata.console.history.Delivery;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;

class SessionTest extends AtDesk {
  @Test
  void aMessageShowsOnlyWhatHasBeenReported() {
    Sds sds = send(OPERATIONS, "Use hydrant 9");
    shows("waiting");
    desk.client.sends.get(0).answer().complete(new Outcome.Accepted());
    shows("sent");
    desk.report(sds, ENGINE, Disposition.DELIVERED);
    shows("delivered: 1");
    acceptFor(ENGINE, MEDIC);
    shows("delivered 1/2");
    desk.report(sds, MEDIC, Disposition.READ);
    shows("read 1/2");
    assertThat(Delivery.isReadByAll(desk.last(OPERATIONS))).isFalse();
  }

  @Test
  void theTotalIsAskedForAgainUntilTheServerGivesIt() {
    Sds sds = send(OPERATIONS, "Use hydrant 9");
    desk.client.sends.get(0).answer().complete(new Outcome.Accepted());
    desk.until(() -> desk.client.counts.size() == 1);
    desk.client.counts.get(0).answer().completeExceptionally(new Problem("The link is down."));
    desk.until(() -> desk.client.counts.size() == 2);
    desk.client
        .counts
        .get(1)
        .answer()
        .complete(Optional.of(List.of(new Recipient(ENGINE, true, DeliveryState.EXPIRED))));

    assertThat(desk.client.counts.get(1).request()).isEqualTo(sds.messageId());
    shows("expired 1/1");
  }

  @Test
  void aRestartTakesUpUnansweredMessagesAndReportsInOrder() {
    send(new Target.ToUser(ENGINE), "answered");
    desk.client.sends.get(0).answer().complete(new Outcome.Accepted());
    List<Sds> unanswered = List.of(send(OPERATIONS, "one"), send(new Target.ToUser(MEDIC), "two"));
    desk.receive(ENGINE, OPERATIONS, "seen");
    desk.until(() -> desk.session.state().conversation(OPERATIONS).unread() == 1);
    desk.session.outbox().markRead(List.of(desk.last(OPERATIONS)));
    desk.until(() -> desk.client.readReports.size() == 1);
    desk.restart("right");

    assertThat(desk.client.sends).extracting(ScriptedClient.Call::request).isEqualTo(unanswered);
    assertThat(desk.client.readReports)
        .extracting(call -> call.request().sds().text())
        .containsExactly("seen");
    assertThat(desk.session.state().waiting().get()).isEqualTo(2);
  }

  @Test
  void withTheServerDownTheLastPasswordOpensTheHistory() {
    desk.restart("right");
    desk.server.linkChanged(Desk.DOWN);

    desk.until(() -> desk.session.admitted().isDone());
    assertThat(desk.session.state().directory().nameOf(ENGINE)).isEqualTo("Engine 12");
    String verifier = desk.store.account().verifier().orElseThrow();
    assertThat(PasswordVerifier.matches(verifier, "wrong")).isFalse();
  }

  @Test
  void aPasswordThatTheServerNowRejectsOpensNothing() {
    desk.restart("right");
    desk.server.linkChanged(
        new Link.Rejected(Link.Ground.CREDENTIALS, "The password was changed."));

    long until = System.nanoTime() + Duration.ofSeconds(3).toNanos();
    desk.until(() -> desk.session.admitted().isDone() || System.nanoTime() > until);
    assertThat(desk.session.admitted()).isNotDone();
  }

  @Test
  void aMessageThatCannotBeStoredIsLeftWithTheServerAndTheUserIsTold() {
    desk.breakDisk();

    assertThatThrownBy(() -> desk.receive(ENGINE, OPERATIONS, "Mayday"))
        .isInstanceOf(Problem.class);
    desk.eventually(() -> assertThat(desk.session.state().storeProblem().getValue()).isNotEmpty());
  }

  private void shows(String state) {
    desk.eventually(() -> assertThat(Delivery.of(desk.last(OPERATIONS)).text()).isEqualTo(state));
  }
}
