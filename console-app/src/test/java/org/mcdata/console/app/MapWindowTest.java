package org.mcdata.console.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.server.ServerAddress;

/** The map on a real console, with a server and radios over loopback. */
class MapWindowTest extends InWindow {
  private static final Position MEDIC = new Position(-16.8, 179.9995);
  private static final String WITH_LADDER =
      SITE.replace(
          "\"users\": [",
          """
          "users": [{"name": "ladder", "displayName": "Ladder 4", "role": "field", "password": "ladder-passphrase"},""");

  private Radio medic;
  private Radio engine;
  private Radio ladder;

  /** Engine 12 is 106 m east of Medic 7, across 180°, and Ladder 4 is 426 m west. */
  @BeforeEach
  void takeTheField() {
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts(), WITH_LADDER);
    medic = closing(new Radio(server.url(), "medic"));
    engine = closing(new Radio(server.url(), "engine"));
    ladder = closing(new Radio(server.url(), "ladder"));
    move(medic, MEDIC);
    move(engine, new Position(-16.8, -179.9995));
    move(ladder, new Position(-16.8, 179.9955));
    signIn(server.url());
    robot.targetWindow(stage);
    robot.push(KeyCode.CONTROL, KeyCode.DIGIT5);
    shows("#mapHeading", "Units with a position: 3");
  }

  @Test
  void aMessageToADrawnAreaReachesExactlyTheUnitsInside() {
    robot.push(KeyCode.F12);
    shows("#keyList", "Alt+↓");
    assertThat(fromScreen(() -> texts("#keyList"))).doesNotContain("Next conversation");
    robot.push(KeyCode.ESCAPE);
    goTo("16 48 S 179 59.97 E");
    shows("#mapFacts", "16.8000° S, 179.9995° E");
    Point2D middle = robot.point("#mapPane").query();
    robot
        .push(KeyCode.F6)
        .moveTo(middle)
        .press(MouseButton.PRIMARY)
        .moveBy(90, 0)
        .release(MouseButton.PRIMARY);
    shows("#mapHeading", "Inside: 2");
    robot.push(KeyCode.CONTROL, KeyCode.M);
    eventually(
        () ->
            assertThat(nodes("#formGroup"))
                .singleElement()
                .matches(button -> !button.isDisabled()));
    robot.push(KeyCode.ENTER);
    eventually(() -> assertThat(stage.getScene().getFocusOwner()).isInstanceOf(TextArea.class));
    send("Leave the quay");
    soon(
        () ->
            assertThat(List.of(medic, engine))
                .allMatch(radio -> radio.texts().contains("Leave the quay")));

    // Each user's messages arrive in order, so this one proves that none came before it.
    robot.push(KeyCode.CONTROL, KeyCode.DIGIT5);
    goTo("Ladder");
    robot.push(KeyCode.CONTROL, KeyCode.P);
    type("Ladder");
    robot.push(KeyCode.ENTER);
    send("Stay here");
    soon(() -> assertThat(ladder.texts()).containsExactly("Stay here"));
    assertThat(
            Payload.positionIn(ladder.received.get(0).sds().payloads())
                .orElseThrow()
                .metresTo(MEDIC))
        .isBetween(420.0, 432.0);

    // While it is unread, the key for the map must not be the one that asks again.
    robot.push(KeyCode.CONTROL, KeyCode.D);
    eventually(() -> assertThat(nodes("#askAgain")).isNotEmpty());
    robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.L);
    shows("#mapFacts", "Position from Control 1");
  }

  @Test
  void anAlarmOpensInOneKeyAndAZoneDrawnByKeyboardReportsACrossingElsewhere() {
    robot.push(KeyCode.CONTROL, KeyCode.DIGIT1);
    medic.client.emergencies().raiseAlert(OPERATIONS, MEDIC);
    shows("#alarmBanner", "Medic 7");
    robot.push(KeyCode.SHIFT, KeyCode.F2);
    shows("#mapFacts", "EMERGENCY");
    robot.push(KeyCode.ESCAPE).push(KeyCode.CONTROL, KeyCode.DIGIT6);
    shows("#board", "EMERGENCY");
    robot.type(KeyCode.DOWN, 3).push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.L);
    shows("#mapFacts", "EMERGENCY");

    robot.type(
        KeyCode.F7,
        KeyCode.UP,
        KeyCode.ENTER,
        KeyCode.DOWN,
        KeyCode.DOWN,
        KeyCode.LEFT,
        KeyCode.ENTER);
    robot.type(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.ENTER, KeyCode.ENTER);
    shows("#mapHeading", "Inside: 1");
    robot.push(KeyCode.CONTROL, KeyCode.S);
    send("Quay");
    shows("#mapFacts", "Entering and leaving are reported");
    robot.push(KeyCode.CONTROL, KeyCode.DIGIT1);
    Node writing = fromScreen(() -> stage.getScene().getFocusOwner());
    move(ladder, MEDIC);
    shows("#notice", "Ladder 4 entered Quay");
    assertThat(fromScreen(() -> stage.getScene().getFocusOwner())).isSameAs(writing);
  }

  private void goTo(String place) {
    robot.push(KeyCode.CONTROL, KeyCode.G);
    send(place);
  }

  private static void move(Radio radio, Position to) {
    radio.client.positions().update(new Fix(to, Instant.now()));
  }
}
