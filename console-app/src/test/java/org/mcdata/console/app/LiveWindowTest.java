package org.mcdata.console.app;

import static javafx.scene.input.KeyCode.CONTROL;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.sound.Tone;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.server.ServerAddress;

/** Release and extension, with the console, a server and a radio over loopback. */
class LiveWindowTest extends InWindow {
  private static final long SLOWLY = 20_000;

  @TempDir Path documents;
  private LocalServer server;
  private Radio engine;

  @BeforeEach
  void start() {
    server = startServer(ServerAddress.anyLoopbackPorts());
    engine = closing(new Radio(server.url(), "engine"));
    signIn(server.url());
    shows("#conversationSummary", "2 of 3 affiliated");
  }

  @Test
  void anApprovedTransferArrivesWhole() throws IOException {
    Path scan = scan(300_000);
    Transfer transfer = warnedAndAsking(scan);
    answer(KeyCode.F4, "more time approved by you");

    soon(() -> assertThat(transfer.outcome()).isCompletedWithValue(new Outcome.Accepted()));
    assertThat(engine.noticed()).contains(ReleaseNotice.Kind.GRANTED);
    robot.push(CONTROL, KeyCode.DIGIT1);
    shows(".file", "Downloaded");
    robot.push(CONTROL, KeyCode.UP).push(CONTROL, KeyCode.O);
    soon(() -> assertThat(handedOver).hasSize(1));
    assertThat(Path.of(handedOver.get(0))).hasSameBinaryContentAs(scan);
  }

  @Test
  void aRefusedTransferEndsAndNeverCountsAsDownloaded() throws IOException {
    Transfer transfer = warnedAndAsking(scan(2_000_000));
    answer(KeyCode.F7, "more time refused by you");

    soon(
        () ->
            assertThat(transfer.outcome())
                .isCompletedWithValueMatching(
                    outcome ->
                        outcome instanceof Outcome.Refused refused
                            && refused.reason() == Refusal.RELEASED));
    assertThat(engine.noticed()).contains(ReleaseNotice.Kind.REFUSED);
    shows(".table-view", "Released");
    robot.push(CONTROL, KeyCode.DIGIT1);
    eventually(
        () ->
            assertThat(texts(".file-state"))
                .singleElement()
                .asString()
                .matches("(?i).*(released|no longer available).*"));
  }

  @Test
  void theConsolesOwnSessionIsWarnedExtendedRaisedAndReleasedOnlyWhenAskedTwice() {
    robot.push(CONTROL, KeyCode.N).push(KeyCode.ENTER);
    shows("#sessionState", "in session");
    String essay = "Situation report. ".repeat(100).strip();
    send(essay);
    soon(() -> assertThat(engine.texts()).containsExactly(essay));

    warn("Session");
    shows("#warnedBanner", "Your session with Operations will be released");
    robot.push(KeyCode.F11);
    answer(KeyCode.F4, "more time approved by you");
    eventually(() -> assertThat(nodes("#warnedBanner")).isEmpty());

    robot.push(CONTROL, KeyCode.DIGIT1).push(CONTROL, KeyCode.N);
    send("emergency");
    robot.push(CONTROL, KeyCode.DIGIT3);
    shows("#running", "EMERGENCY");
    robot.push(KeyCode.DOWN).push(KeyCode.F6);
    send("Exercise over");
    shows("#question", "Release it all the same?");
    assertThat(fromScreen(() -> texts("#running"))).doesNotContain("Released");
    robot.push(KeyCode.ALT, KeyCode.Y);
    shows(".table-view", "by you: Exercise over");
    robot.push(CONTROL, KeyCode.DIGIT1);
    eventually(() -> assertThat(nodes("#sessionState")).isEmpty());
  }

  @Test
  void theConsolesOwnOfferSaysThatItWasReleased() throws IOException {
    robot.push(CONTROL, KeyCode.F);
    send(scan(1_000).toString());
    eventually(() -> assertThat(nodes("#path")).isEmpty());
    robot.push(KeyCode.ENTER);
    shows(".message .state", "downloaded 0/1");

    // Under load a frame can stay on screen for seconds, so none may have blank rows.
    List<Node> blank = new CopyOnWriteArrayList<>();
    onScreen(
        () ->
            stage
                .getScene()
                .addPostLayoutPulseListener(
                    () ->
                        nodes("#running .who .first").stream()
                            .filter(name -> name.getLayoutBounds().getHeight() == 0)
                            .forEach(blank::add)));
    robot.push(CONTROL, KeyCode.DIGIT3);
    shows("#running", "1 recipient has yet to fetch it");
    assertThat(blank).isEmpty();
    robot.push(KeyCode.DOWN).push(CONTROL, KeyCode.A).push(KeyCode.F6);
    send("Out of date");
    shows("#notice", "Released");
    robot.push(CONTROL, KeyCode.DIGIT1);
    shows(".file", "Released: Out of date");
  }

  private Path scan(int bytes) throws IOException {
    byte[] content = new byte[bytes];
    new Random(7).nextBytes(content);
    return Files.write(documents.resolve("scan.pdf"), content);
  }

  private Transfer warnedAndAsking(Path file) {
    Sds offer =
        engine.client.compose(OPERATIONS, List.of(FileTransfers.describe(file).asMandatory()));
    Transfer transfer = engine.client.files().stream(offer, file, SLOWLY);
    warn("scan.pdf");
    soon(() -> assertThat(engine.noticed()).contains(ReleaseNotice.Kind.WARNED));
    assertThat(engine.notices.get(0).text()).isEqualTo("Channel needed");
    engine.client.communications().askExtension(offer.messageId());
    shows("#extensionStatus", "1 request for more time");
    shows("#requests", "to send");
    soon(() -> assertThat(speaker.tried).contains(Tone.REQUEST));
    return transfer;
  }

  private void warn(String row) {
    robot.push(CONTROL, KeyCode.DIGIT3);
    shows("#running", row);
    shows("#running", "Running");
    robot.push(KeyCode.DOWN).push(KeyCode.F3);
    send("Channel needed");
    shows("#notice", "Warned");
  }

  /** The key does nothing until the request can have been read. */
  private void answer(KeyCode key, String outcome) {
    soon(
        () -> {
          robot.push(key);
          assertThat(fromScreen(() -> texts("#outcomes"))).anyMatch(text -> text.contains(outcome));
        });
  }
}
