package org.mcdata.console.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.server.ServerAddress;

/** A view in a window of its own. */
class OwnWindowTest extends InWindow {
  @Test
  void aViewWorksInItsOwnWindowIsRememberedThereAndComesHome() throws IOException {
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts());
    Radio medic = closing(new Radio(server.url(), "medic"));
    signIn(server.url());
    robot.targetWindow(stage);
    type("Half a sentence");

    robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.W);
    InWindow talk = windowOf("Talk");
    talk.shows("#conversationName", "Operations");
    eventually(() -> assertThat(nodes("#conversationName")).isEmpty());
    robot.targetWindow(talk.stage).push(KeyCode.ENTER);
    soon(() -> assertThat(medic.texts()).contains("Half a sentence"));

    medic.client.emergencies().raiseAlert(OPERATIONS, null);
    shows("#alarmBanner", "Medic 7");
    talk.shows("#alarmBanner", "Medic 7");
    robot.push(KeyCode.F1);
    talk.shows("#inHandBanner", "Acknowledged by you");

    robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.D).push(KeyCode.F10);
    talk.type("main window");
    talk.shows("#choices", "Move this view back");
    onScreen(
        () -> {
          assertThat(nodes("#choices")).isEmpty();
          assertThat(talk.nodes(":light")).isNotEmpty();
        });
    robot.push(KeyCode.ESCAPE).push(KeyCode.CONTROL, KeyCode.DIGIT2);
    eventually(() -> assertThat(stage.isFocused()).isTrue());
    // Talk's key for closing a conversation means nothing in the other window.
    robot
        .targetWindow(stage)
        .push(KeyCode.CONTROL, KeyCode.W)
        .push(KeyCode.CONTROL, KeyCode.DIGIT1);
    eventually(() -> assertThat(talk.stage.isFocused()).isTrue());
    talk.shows("#conversationName", "Operations");

    closeConsole();
    assertThat(talk.stage.isShowing()).isFalse();
    Files.writeString(
        data.resolve("console.properties"), "talk.window_x=5000\n", StandardOpenOption.APPEND);
    open(new Launch.Join(data, server.url(), null, "control", "control-passphrase"));
    InWindow again = windowOf("Talk");
    again.shows("#conversationName", "Operations");
    onScreen(
        () -> {
          assertThat(again.stage.getX()).isBetween(0.0, 1920 - again.stage.getWidth());
          again.stage.fireEvent(new WindowEvent(again.stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        });
    shows("#conversationName", "Operations");
    assertThat(again.stage.isShowing()).isFalse();
  }

  private InWindow windowOf(String view) {
    InWindow other = new InWindow() {};
    eventually(
        () -> {
          other.stage =
              Window.getWindows().stream()
                  .filter(
                      window ->
                          window instanceof Stage titled
                              && (view + " · MCData Console").equals(titled.getTitle()))
                  .map(Stage.class::cast)
                  .findFirst()
                  .orElse(null);
          assertThat(other.stage).isNotNull();
        });
    return other;
  }
}
