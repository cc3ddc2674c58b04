package org.mcdata.console.app;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.javafx.stage.WindowHelper;
import java.net.URI;
import java.time.Duration;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.server.ServerAddress;

/** The console, a server and radios, over loopback. */
class TalkWindowTest extends InWindow {
  private static final String WORLD = "Café 火事 حريق 🚒";

  private LocalServer server;
  private Radio engine;

  @BeforeEach
  void startServerAndRadio() {
    server = startServer(ServerAddress.anyLoopbackPorts());
    engine = closing(new Radio(server.url(), "engine"));
  }

  @Test
  void theReadCountRisesAndTheSilentAreAskedAgain() {
    Radio medic = closing(new Radio(server.url(), "medic"));
    signIn(server.url());
    shows("#conversationSummary", "3 of 3 affiliated");
    send(WORLD);
    shows(".message .state", "delivered 2/2");
    assertThat(engine.texts()).containsExactly(WORLD);

    engine.client.markRead(engine.received.get(0));
    shows(".message .state", "read 1/2");
    engine.say(OPERATIONS, "Received");
    shows(".message .payload", "Received");
    robot.push(CONTROL, KeyCode.D);
    eventually(
        () ->
            assertThat(texts("#people .person"))
                .filteredOn(text -> text.matches("\\w+ \\d+"))
                .containsExactly("Medic 7", "Engine 12"));
    robot.push(CONTROL, KeyCode.G);
    soon(
        () ->
            assertThat(medic.texts())
                .containsExactly(WORLD, "Received", "Please confirm, from Operations: " + WORLD));

    medic.client.markRead(medic.received.get(0));
    shows(".message .state", "read 2/2");
    assertThat(engine.texts()).containsExactly(WORLD);
  }

  @Test
  void nothingIsLostOrDoubledAcrossRestartsOfServerAndConsole() {
    ServerAddress address = server.address();
    URI url = server.url();
    signIn(url);
    send("before");
    shows(".message .state", "delivered 1/1");

    server.close();
    shows("#linkBanner", "LINK DOWN");
    shows("#people", "presence unknown");
    send("while down");
    shows("#outboxStatus", "1 message waiting");
    type("half a thought");
    closeConsole();

    signIn(url);
    shows("#composer", "half a thought");
    send(", finished");
    eventually(
        () ->
            assertThat(texts(".message .state"))
                .containsExactly("delivered 1/1", "waiting", "waiting"));
    engine.say(OPERATIONS, "from the radio");
    startServer(address);

    eventually(
        () ->
            assertThat(texts(".message .state"))
                .containsExactly("delivered 1/1", "delivered 1/1", "delivered 1/1"));
    eventually(
        () ->
            assertThat(texts(".message .payload"))
                .containsExactly(
                    "before", "while down", "half a thought, finished", "from the radio"));
    assertThat(engine.texts()).containsExactly("before", "while down", "half a thought, finished");
    eventually(() -> assertThat(nodes("#linkBanner")).isEmpty());
  }

  @Test
  void readIsReportedOnlyForWhatIsOnScreenInAFocusedWindow() {
    signIn(server.url());
    shows("#linkStatus", "Connected");
    // The headless platform never takes the focus from a window, so play the window manager.
    onScreen(() -> WindowHelper.setFocused(stage, false));
    engine.say(new Target.ToGroup(McDataId.of("rail", "fire.test")), "in another group");
    engine.say(OPERATIONS, "on screen");
    shows(".message .payload", "on screen");
    await().during(Duration.ofMillis(1500)).until(() -> readReports() == 0);

    onScreen(() -> WindowHelper.setFocused(stage, true));
    soon(() -> assertThat(readReports()).isEqualTo(1));
    eventually(() -> assertThat(texts("#conversations .badge")).containsExactly("1"));
    robot.push(CONTROL, KeyCode.U);
    shows("#conversationName", "Rail North");
    soon(() -> assertThat(readReports()).isEqualTo(2));
  }

  @Test
  void theKeyboardReachesUsersAndActionsAndALeftGroupStaysLeft() {
    signIn(server.url());
    robot.push(KeyCode.F12);
    shows("#keyList", "Leave this group");
    robot.push(KeyCode.ESCAPE).push(CONTROL, SHIFT, KeyCode.J);
    shows("#notice", "You left Operations");

    robot.push(CONTROL, KeyCode.K);
    send("engi");
    shows("#conversationName", "Engine 12");
    robot.push(CONTROL, KeyCode.E);
    send("position");
    robot.push(ENTER);
    soon(() -> assertThat(engine.texts()).containsExactly("Report your position."));
    robot.push(CONTROL, KeyCode.K);
    send("larger text");
    closeConsole();

    signIn(server.url());
    shows("#conversationSummary", "1 of 3 affiliated");
    shows(".composer", "not affiliated to Operations");
    eventually(() -> assertThat(stage.getScene().getRoot().getStyle()).contains("15px"));
    robot.push(CONTROL, KeyCode.J);
    shows("#conversationSummary", "2 of 3 affiliated");
  }

  @Test
  void aRefusalIsExplainedAndItsTextCanBeEdited() {
    engine.client.leave(OPERATIONS.id()).join();
    signIn(server.url());
    send("Anyone there?");
    shows("#refusedBanner", "To Operations. Nobody else is affiliated");
    shows(".message .state", "refused");

    robot.push(KeyCode.F9).push(CONTROL, SHIFT, KeyCode.R);
    shows("#composer", "Anyone there?");
    eventually(() -> assertThat(nodes("#refusedBanner")).isEmpty());
  }

  private long readReports() {
    return engine.reports.stream().filter(report -> report.disposition().isRead()).count();
  }
}
