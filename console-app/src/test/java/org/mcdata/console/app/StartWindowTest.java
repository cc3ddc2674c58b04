package org.mcdata.console.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.TAB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.ui.Background;
import org.mcdata.engine.server.ServerAddress;

class StartWindowTest extends InWindow {
  private final ServerAddress anyPorts = ServerAddress.anyLoopbackPorts();

  @Test
  void aFirstStartFoundsAControlRoomThatCanBeLeftRunningAndStoppedLater() {
    open(new Launch.Remembered(data, anyPorts));
    shows(".card-form", "How do you want to start?");
    robot.push(CONTROL, KeyCode.DIGIT2);
    shows(".card-form", "Domain");
    for (String text : List.of("fire.test", "chief", "chief-passphrase")) {
      type(text);
      robot.push(TAB);
    }
    send("chief-pass");
    shows("#problem", "passwords differ");
    send("chief-passphrase");
    shows("#conversationName", "Operations");

    ControlRoom room = holdings.room().orElseThrow();
    closing(new Radio(room.url(), "chief"));
    robot.push(CONTROL, KeyCode.SHIFT, KeyCode.Q);
    shows("#question", "cuts off chief");
    robot.push(ALT, KeyCode.L);
    assertThat(console.closed()).isCompletedWithValue(false);
    closeConsole();
    CompletableFuture<Void> serving = CompletableFuture.runAsync(room::serveOn, Background.THREADS);
    soon(() -> assertThat(room.isUnattended()).isTrue());

    open(new Launch.Remembered(data, anyPorts));
    shows("#user", "chief");
    send("chief-passphrase");
    shows("#linkStatus", "Connected");
    robot.push(CONTROL, KeyCode.SHIFT, KeyCode.Q);
    shows("#question", "server");
    assertThat(serving).isNotDone();
    robot.push(ALT, KeyCode.S);
    assertThat(console.closed()).isCompletedWithValue(true);
    holdings.room().orElseThrow().stop();
    assertThat(serving).succeedsWithin(PATIENCE);
  }

  @Test
  void aWrongPasswordKeepsTheFormAndTheRightOneIsRememberedNowhereInClear() throws IOException {
    LocalServer server = startServer(anyPorts);
    open(new Launch.Join(data, server.url(), null, "control", null));
    shows("#user", "control");
    send("not-the-passphrase");
    shows("#problem", "does not accept this name and password");
    send("control-passphrase");
    shows("#conversationName", "Operations");
    closeConsole();

    try (Stream<Path> files =
        Stream.concat(
            Files.walk(data.resolve("console")), Stream.of(data.resolve("console.properties")))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file, ISO_8859_1).contains("control-passphrase"))
            .as("%s holds the password", file)
            .isFalse();
      }
    }
    server.close();
    open(new Launch.Remembered(data, anyPorts));
    shows("#server", server.url().toString());
    send("not-the-passphrase");
    shows("#problem", "keeps trying");
    await()
        .during(Duration.ofMillis(1500))
        .until(() -> fromScreen(() -> nodes("#history").isEmpty()));
  }

  @Test
  void theExerciseSaysTrainingAndKeepsItsDataApart() {
    open(new Launch.Training(data));
    shows(".training-banner", "TRAINING");
    shows("#linkStatus", "Connected");
    eventually(() -> assertThat(texts("#conversations")).anyMatch(line -> line.contains(": ")));

    robot.targetWindow(stage).push(KeyCode.CONTROL, KeyCode.DIGIT5);
    shows("#mapHeading", "Units with a position: 12");
    robot.push(KeyCode.CONTROL, KeyCode.G);
    type("Dock Street");
    shows("#choices", "Dock Street");

    assertThat(fromScreen(stage::getTitle)).startsWith("TRAINING");
    assertThat(data.resolve("console")).doesNotExist();
    assertThat(LocalServer.existsIn(data)).isFalse();
  }
}
