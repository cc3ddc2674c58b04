package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.server.TestSite;

class LeanRadioTest extends LoopbackTest {
  @Test
  void aRadioWithoutTheDirectoryKnowsOnlyItselfAndStillHasItsGroups() {
    start(new TestSite());
    Crew lean = connect(settings("control").withoutDirectory()).ready();
    Crew usual = crew("engine");

    assertThat(usual.say(OPS, "to all").join()).isEqualTo(ACCEPTED);

    assertThat(lean.message(0).sds().text()).isEqualTo("to all");
    assertThat(lean.profile.users()).containsExactly(lean.profile.self());
    assertThat(lean.profile.group(OPS.id()).orElseThrow().members()).isEmpty();
    assertThat(usual.profile.users()).contains(lean.profile.self());
  }

  @Test
  void whatIsSentOnceGetsItsOwnAnswer() {
    start(new TestSite());
    Crew sender = crew("engine");
    Crew recipient = crew("control");

    assertThat(once(sender, OPS)).isEqualTo(new Attempt.Decided(ACCEPTED));
    assertThat(recipient.message(0).sds().text()).isEqualTo("reading");
    assertThat(once(sender, TestSite.toGroup("unknown")))
        .isInstanceOfSatisfying(
            Attempt.Decided.class,
            decided -> assertThat(decided.outcome()).isInstanceOf(Outcome.Refused.class));
    storage.setFull(true);
    assertThat(once(sender, OPS)).isEqualTo(new Attempt.Busy(Optional.of(Duration.ofSeconds(1))));
  }

  private static Attempt once(Crew sender, Target to) {
    return sender
        .client
        .sendOnce(sender.client.compose(to, List.of(new Payload.Text("reading"))))
        .join();
  }
}
