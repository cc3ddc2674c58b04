package org.mcdata.console.app;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.sound.Tone;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.server.ServerAddress;

/** Alarms on real consoles, with a server and radios over loopback. */
class AlarmsWindowTest extends InWindow {
  private static final int CREWS = 50;
  private static final String TWO_DESKS =
      SITE.replace(
              "\"users\": [",
              """
      "users": [{"name": "relief", "displayName": "Control 2", "role": "dispatcher", "password": "relief-passphrase"},""")
          .replace("[\"control\", ", "[\"control\", \"relief\", ");

  @Test
  void anAlertLeavesTheTypingAloneAndEveryConsoleLearnsWhoHasIt() {
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts(), TWO_DESKS);
    Radio medic = closing(new Radio(server.url(), "medic"));
    InWindow second = new InWindow() {};
    second.data = data.resolve("second");
    second.open(new Launch.Join(second.data, server.url(), null, "relief", "relief-passphrase"));
    closing(second::closeConsole);
    second.shows("#linkStatus", "Connected");
    signIn(server.url());
    robot.targetWindow(stage);
    type("Use hydrant 9");
    robot.push(KeyCode.LEFT).push(KeyCode.LEFT);
    TextArea box = fromScreen(() -> (TextArea) stage.getScene().getFocusOwner());

    medic.client.emergencies().raiseAlert(OPERATIONS, new Position(53.4211, -2.9987));
    shows("#alarmBanner", "Medic 7 · Operations");
    shows("#alarmBanner", "53.4211° N");
    second.shows("#alarmBanner", "EMERGENCY");
    shows("#soundStatus", "No sound device");
    soon(() -> assertThat(speaker.tried).contains(Tone.EMERGENCY));
    robot.push(KeyCode.F1);
    shows("#inHandBanner", "Acknowledged by you");
    second.shows("#inHandBanner", "Acknowledged by Control 1");
    second.eventually(() -> assertThat(second.nodes("#alarmBanner")).isEmpty());
    soon(() -> assertThat(medic.texts()).anyMatch(text -> text.contains("Control 1")));
    onScreen(
        () -> {
          assertThat(stage.getScene().getFocusOwner()).isSameAs(box);
          assertThat(box.getText()).isEqualTo("Use hydrant 9");
          assertThat(box.getCaretPosition()).isEqualTo(11);
        });

    medic.say(OPERATIONS, "Trapped in the stairwell");
    robot.push(KeyCode.F2);
    shows("#lastMessages", "Trapped in the stairwell");
    send("Help is coming");
    soon(() -> assertThat(medic.texts()).contains("Help is coming"));
    robot.push(KeyCode.F4).push(KeyCode.ENTER);
    send("End of my shift");
    second.shows("#alarmBanner", "Being handed over by Control 1 to you");
    onScreen(() -> ((Button) second.nodes("#acknowledge").get(0)).fire());
    shows("#alarmFacts", "Acknowledged by Control 2");
    shows("#timeline", "End of my shift");
    robot.push(KeyCode.F3).push(KeyCode.SPACE).push(KeyCode.ENTER);
    shows(".sheet", "Only the dispatcher who has this alarm");
  }

  @Test
  void anEndedAlarmAndOnesOwnEmergencyOutlastARestartWithTheLinkDown() {
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts());
    ServerAddress address = server.address();
    URI url = server.url();
    Radio medic = new Radio(url, "medic");
    signIn(url);
    medic.client.emergencies().raiseAlert(OPERATIONS, null).join();
    medic.client.emergencies().cancelAlert(OPERATIONS, false).join();
    medic.close();
    shows("#alarmBanner", "Ended");
    shows("#alarmBanner", "no position sent");
    robot.push(CONTROL, KeyCode.P);
    send("emergency");
    send("Evacuate");
    shows(".message .mark", "EMERGENCY");
    shows("#conversations .mark", "EMERGENCY");
    server.close();
    closeConsole();

    signIn(url);
    shows("#alarmBanner", "may be out of date");
    shows(".conversation-head .mark", "EMERGENCY");
    shows("#ownEmergencyBanner", "your own emergency");
    robot.push(KeyCode.F1);
    shows("#notice", "Not acknowledged. The link to the server is down");
    robot.push(CONTROL, SHIFT, KeyCode.X);
    eventually(() -> assertThat(nodes("#ownEmergencyBanner")).isEmpty());

    startServer(address);
    shows("#linkStatus", "Connected");
    robot.push(CONTROL, SHIFT, KeyCode.G).push(KeyCode.ENTER).push(KeyCode.ENTER);
    shows(".sheet", "Write a few words first");
    type("All are out");
    robot.push(KeyCode.F1);
    shows("#inHandBanner", "Ended · Acknowledged by you");
    robot.push(KeyCode.ENTER);
    eventually(() -> assertThat(nodes(".sheet, #conversations .mark")).isEmpty());
    robot.push(CONTROL, SHIFT, KeyCode.Q);
    shows("#question", "You have 1 open alarm");
    robot.push(KeyCode.F2).push(KeyCode.F7);
    send("false");
    send("Pressed by accident");
    shows("#alarmFacts", "Closed as a false alarm");
  }

  @Test
  void fiftyAtOnceLeaveTheScreenUsableAndAHeldKeyTakesOnlyOne() {
    // One radio has one alarm in each group that it calls, which spares the test fifty sign-ins.
    List<String> groups =
        IntStream.rangeClosed(1, CREWS).mapToObj(number -> "sector" + number).toList();
    String site =
        SITE.replace(
            "\"groups\": [",
            groups.stream()
                .map("{\"name\": \"%s\", \"members\": [\"control\", \"medic\"]},"::formatted)
                .collect(Collectors.joining("", "\"groups\": [", "")));
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts(), site);
    Radio medic = closing(new Radio(server.url(), "medic"));
    Radio engine = closing(new Radio(server.url(), "engine"));
    signIn(server.url());
    engine.client.emergencies().raiseAlert(OPERATIONS, null);
    shows("#alarmBanner", "Engine 12");
    robot.push(KeyCode.F2);
    type("Stay where");

    groups.forEach(
        group ->
            medic
                .client
                .emergencies()
                .raiseAlert(new Target.ToGroup(McDataId.of(group, "fire.test")), null));
    shows("#alarmBanner", "+50 more");
    shows("#alarmFacts", "Engine 12 · Operations");
    send(" you are");
    soon(() -> assertThat(engine.texts()).contains("Stay where you are"));

    await()
        .during(Duration.ofSeconds(1))
        .atMost(PATIENCE)
        .until(
            () ->
                fromScreen(
                    () -> {
                      stage
                          .getScene()
                          .getFocusOwner()
                          .fireEvent(
                              new KeyEvent(
                                  KeyEvent.KEY_PRESSED,
                                  "",
                                  "",
                                  KeyCode.F1,
                                  false,
                                  false,
                                  false,
                                  false));
                      return texts("#alarmBanner").contains("+49 more");
                    }));
    robot.press(KeyCode.F1).release(KeyCode.F1).push(KeyCode.F1);
    shows("#alarmBanner", "+48 more");
  }
}
