package org.mcdata.engine.client.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.ManualScheduler;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;

class OutboxTest {
  private final ManualScheduler clock = new ManualScheduler();
  private final ScriptedSession session = new ScriptedSession();
  private final Outbox outbox = new Outbox(clock, 1);

  @Test
  void aBusyServerIsAskedAgainWhenItSaidAndNothingOvertakes() {
    outbox.up(session);
    CompletableFuture<Outcome> first = add("FIRST");
    add("SECOND");

    session.answer(SipResponse.unavailable("busy", Duration.ofSeconds(7)));
    clock.advance(Duration.ofSeconds(6));
    assertThat(session.sent).hasSize(1);
    clock.advance(Duration.ofSeconds(1));
    session.answer(SipResponse.ACCEPTED);

    assertThat(session.sent)
        .extracting(SipRequest::method)
        .containsExactly("FIRST", "FIRST", "SECOND");
    assertThat(first).isCompletedWithValue(new Outcome.Accepted());
  }

  @Test
  void aServerThatHasForgottenTheDeviceIsNotARefusal() {
    outbox.up(session);
    CompletableFuture<Outcome> outcome = add("MESSAGE");

    session.answer(SipResponse.of(Refusal.NOT_SIGNED_IN));

    assertThat(outcome).isNotDone();
    assertThat(session.failures).hasSize(1);
  }

  @Test
  void anAlertDoesNotWaitForWhatIsInFlight() {
    outbox.up(session);
    add("LARGE");
    add("NEXT");
    outbox.addAhead(on -> on.request("ALERT", Service.BASE));

    assertThat(session.sent).extracting(SipRequest::method).containsExactly("LARGE", "ALERT");
  }

  private CompletableFuture<Outcome> add(String method) {
    return outbox.add(on -> on.request(method, Service.SDS));
  }
}
