package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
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

  @Test
  void aLotThatIsNotKeptComesAgainAndNothingIsShownTwice() {
    start(new TestSite());
    List<String> texts = IntStream.range(0, 30).mapToObj(number -> "order " + number).toList();
    Crew sender = crew("engine");
    texts.stream()
        .map(text -> sender.say(TestSite.toUser("control"), text))
        .toList()
        .forEach(CompletableFuture::join);
    List<List<String>> lots = new CopyOnWriteArrayList<>();
    AtomicInteger calls = new AtomicInteger();
    ClientListener listener =
        new ClientListener() {
          @Override
          public void messagesReceived(List<ReceivedSds> lot) {
            if (calls.incrementAndGet() == 2) {
              throw new Problem("The disk is full.");
            }
            lots.add(lot.stream().map(message -> message.sds().text()).toList());
          }
        };

    try (McDataClient recipient =
        McDataClient.connect(settings("control").withBatches(), listener)) {
      recipient.ready().join();
      eventually(
          () ->
              assertThat(lots.stream().flatMap(List::stream))
                  .containsExactlyInAnyOrderElementsOf(texts));
    }
  }

  @Test
  void anAffiliationThatMeetsABusyServerWaitsAndKeepsTheLink() {
    start(new TestSite());
    Crew radio = connect(settings("engine").withGroups(group -> false)).ready();
    storage.setFull(true);
    assertThat(once(radio, TestSite.toUser("control"))).isInstanceOf(Attempt.Busy.class);

    CompletableFuture<Set<McDataId>> joined = radio.client.affiliate(OPS.id());
    // Its answer comes after the affiliation's, which was therefore a 503 too.
    assertThat(once(radio, TestSite.toUser("control"))).isInstanceOf(Attempt.Busy.class);
    storage.setFull(false);

    assertThat(joined.join()).contains(OPS.id());
    assertThat(radio.links).noneMatch(Link.Down.class::isInstance);
  }

  private static Attempt once(Crew sender, Target to) {
    return sender
        .client
        .sendOnce(sender.client.compose(to, List.of(new Payload.Text("reading"))))
        .join();
  }
}
