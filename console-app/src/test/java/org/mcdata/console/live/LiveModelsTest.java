package org.mcdata.console.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.CONTROL;
import static org.mcdata.console.session.Desk.DOWN;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.LADDER;
import static org.mcdata.console.session.Desk.MEDIC;
import static org.mcdata.console.session.Desk.NOW;
import static org.mcdata.console.session.Desk.OPERATIONS;
import static org.mcdata.console.session.Desk.RAIL;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.console.session.AtDesk;
import org.mcdata.console.session.ScriptedClient;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Communication.Cause;
import org.mcdata.engine.model.Communication.Decision;
import org.mcdata.engine.model.Communication.Ending;
import org.mcdata.engine.model.Communication.Phase;
import org.mcdata.engine.model.Communication.Standing;
import org.mcdata.engine.model.Communication.Warning;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.model.Urgency;

/** Ladder 4 plays the other dispatcher. */
class LiveModelsTest extends AtDesk {
  private static final Standing ACTIVE = new Standing(Phase.ACTIVE, true, null, 0, null, null);
  private static final Standing RELEASED =
      new Standing(
          Phase.ENDED,
          false,
          null,
          0,
          null,
          new Ending(Cause.RELEASED, LADDER, "Channel needed", NOW));

  private final List<String> told = new ArrayList<>();
  private Instant now = NOW;
  private Urgency urgency = Urgency.NORMAL;
  private int sounds;

  @BeforeEach
  void hearOfNothing() {
    desk.server.communicationsChanged(List.of(), true);
    desk.until(desk.session.traffic()::isCurrent);
  }

  @Test
  void rowsKeepTheirPlacesWhileHeldAndSayWhatIsNotKnown() {
    Listing listing = new Listing(desk.session, () -> now);
    hear(MEDIC, ACTIVE);
    listing.refresh(false);
    hear(ENGINE, ACTIVE);
    listing.refresh(false);
    List<Row> rows = List.copyOf(listing.running());
    assertThat(listing.summary().getValue()).isEqualTo("2 running · 20 kB/s");

    hear(MEDIC, RELEASED);
    listing.refresh(false);
    now = now.plus(Listing.LINGER);
    listing.refresh(true);
    assertThat(listing.running()).isEqualTo(rows);
    assertThat(rows.get(0).figures().getValue().state())
        .isEqualTo(new Row.Pair("Released", "by Ladder 4: Channel needed"));
    assertThat(rows.get(1).figures().getValue().spoken())
        .contains("Engine 12, in Operations, Live file, scan.bin, 00:05, 400 kB of 1 MB, 10 kB/s");
    listing.refresh(false);
    assertThat(listing.running()).containsExactly(rows.get(1));
    assertThat(listing.ended()).containsExactly(rows.get(0));

    desk.server.linkChanged(DOWN);
    desk.until(() -> !desk.session.state().isUp());
    listing.refresh(false);
    assertThat(rows.get(1).figures().getValue().spoken())
        .contains("Not known, last heard: Running")
        .doesNotContain("/s");
    assertThat(listing.caveat().getValue()).startsWith("The link is down");
    desk.server.linkChanged(new Link.Up(CONTROL, false));
    desk.until(desk.session.state()::isUp);
    listing.refresh(false);
    assertThat(listing.caveat().getValue()).startsWith("This server does not say");
  }

  @Test
  void anAnswerGoesOnceToTheRequestThatWasReadAndTheFirstDecisionShows() {
    Approvals approvals = new Approvals(desk.session, () -> now, told::add, () -> sounds++);
    hear(MEDIC, asking(2, 60));
    desk.until(() -> sounds == 1);
    Communication second = hear(ENGINE, asking(3, 30));
    desk.until(() -> sounds == 2);
    assertThat(approvals.status()).isEqualTo("2 requests for more time (0:30)");
    assertThat(approvals.isChosen(approvals.waiting().get(0))).isTrue();
    assertThat(LiveWords.remains(second, second.standing().warning()))
        .isEqualTo("600 kB of 1 MB to send, 1:00 at this rate");

    now = now.plusSeconds(21);
    approvals.tick();
    approvals.tick();
    assertThat(sounds).isEqualTo(3);
    hear(
        MEDIC, new Standing(Phase.ACTIVE, true, null, 1, new Decision(2, true, LADDER, now), null));
    desk.until(() -> approvals.count().get() == 1);
    assertThat(told).containsExactly("Médic 7 · scan.bin: more time approved by Ladder 4");
    approvals.approve();
    assertThat(desk.client.releases).isEmpty();

    now = now.plus(Approvals.READING_TIME);
    approvals.approve();
    approvals.refuse((what, work) -> work.run());
    assertThat(desk.client.releases)
        .extracting(ScriptedClient.Call::request)
        .containsExactly(Map.entry(second.id(), ReleaseAction.answer(3, true)));
    hear(
        ENGINE,
        new Standing(
            Phase.ENDED, false, null, 0, new Decision(3, false, null, now), RELEASED.ending()));
    desk.until(() -> approvals.status().isEmpty());
    desk.client
        .releases
        .get(0)
        .answer()
        .complete(new Outcome.Refused(Refusal.NO_EXTENSION_PENDING, ""));
    desk.eventually(
        () ->
            assertThat(told)
                .endsWith(
                    "Your answer did not count. Engine 12 · scan.bin: more time refused by the server"));
  }

  @Test
  void refusingAnEmergencyAsksTwice() {
    Approvals approvals = new Approvals(desk.session, () -> now, told::add, () -> {});
    urgency = Urgency.EMERGENCY;
    Communication call = hear(MEDIC, asking(1, 60));
    desk.until(() -> approvals.count().get() == 1);
    now = now.plus(Approvals.READING_TIME);
    List<Runnable> questions = new ArrayList<>();

    approvals.refuse((what, work) -> questions.add(work));
    assertThat(desk.client.releases).isEmpty();
    questions.get(0).run();
    assertThat(desk.client.releases.get(0).request())
        .isEqualTo(Map.entry(call.id(), ReleaseAction.answer(1, false)));
  }

  @Test
  void ofSeveralReleasesOnlyTheFailuresAreLeftToRepeat() {
    Communication queued = hear(LADDER, new Standing(Phase.QUEUED, false, null, 0, null, null));
    List<Communication> left =
        new ArrayList<>(List.of(hear(MEDIC, ACTIVE), hear(ENGINE, ACTIVE), queued));
    assertThat(left)
        .map(Releases::unwarnable)
        .containsExactly(
            Optional.empty(),
            Optional.empty(),
            Optional.of("it is queued, so it can only be released."));

    CompletableFuture<Optional<String>> problem =
        new Releases(desk.session).act(left, ReleaseAction.release("Channel needed"));
    desk.client.releases.get(0).answer().complete(new Outcome.Accepted());
    desk.client
        .releases
        .get(1)
        .answer()
        .complete(new Outcome.Refused(Refusal.COMMUNICATION_ENDED, ""));
    desk.client.releases.get(2).answer().complete(new Outcome.Refused(Refusal.NOT_PERMITTED, ""));
    desk.until(problem::isDone);
    assertThat(problem.join().orElseThrow())
        .startsWith("Ladder 4 · scan.bin: Your profile does not allow that");
    assertThat(left).containsExactly(queued);
  }

  @Test
  void aWarnedConsoleAsksOnceAndHearsTheAnswer() {
    OwnWarnings warnings = new OwnWarnings(desk.session, () -> now, told::add, () -> sounds++);
    UUID id = UUID.randomUUID();
    desk.server.sessionChanged(
        new DataSession(id, RAIL, true, DataSession.State.OPEN, Urgency.NORMAL, ""));
    desk.server.releaseNoticed(
        new ReleaseNotice(id, ReleaseNotice.Kind.WARNED, "Time limit", NOW.plusSeconds(15)));
    desk.until(() -> sounds == 1);
    assertThat(warnings.text().getValue())
        .isEqualTo("Your session with Rail North will be released in 0:15. Reason: Time limit");

    warnings.ask();
    warnings.ask();
    assertThat(desk.client.asked)
        .extracting(ScriptedClient.Call::request)
        .containsExactly("extend " + id);
    desk.server.releaseNoticed(new ReleaseNotice(id, ReleaseNotice.Kind.GRANTED, "", null));
    desk.until(() -> warnings.text().getValue().isEmpty());
    assertThat(told).containsExactly("Your session with Rail North was given more time.");
  }

  private static Standing asking(int round, int seconds) {
    return new Standing(
        Phase.EXTENSION_ASKED,
        true,
        new Warning(round, null, "Time limit", NOW.plusSeconds(seconds), "", true),
        0,
        null,
        null);
  }

  /** Each user has one communication. */
  private Communication hear(McDataId from, Standing standing) {
    Communication communication =
        new Communication(
            UUID.nameUUIDFromBytes(from.uri().getBytes(UTF_8)),
            Communication.Kind.STREAMED_FILE,
            new Communication.Parties(from, OPERATIONS.id(), true, "Operations"),
            null,
            "scan.bin",
            urgency,
            5,
            List.of(CONTROL),
            NOW,
            new Communication.Volume(400_000, 1_000_000L, 10_000),
            standing);
    desk.server.communicationsChanged(List.of(communication), false);
    desk.until(() -> desk.session.traffic().communications().contains(communication));
    return communication;
  }
}
