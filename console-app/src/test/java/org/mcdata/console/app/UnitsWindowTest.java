package org.mcdata.console.app;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.server.ServerAddress;

/** Statuses, aliases, affiliations and temporary groups, with a server and radios over loopback. */
class UnitsWindowTest extends InWindow {
  private static final String FIELD_SITE =
      SITE.replace(
              "\"displayName\": \"Operations\",",
              "\"displayName\": \"Operations\", \"statuses\": {\"1\": \"Available\", \"2\": \"On scene\"},")
          .replace(
              "\"groups\": [",
              "\"aliases\": [{\"name\": \"commander\", \"displayName\": \"Incident commander\", \"users\": [\"control\", \"engine\"], \"takeOver\": true}], \"groups\": [");
  private static final McDataId COMMANDER = McDataId.of("commander", "fire.test");

  @Test
  void aDispatcherReachesCrewsByStatusAndByRole() {
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts(), FIELD_SITE);
    Radio engine = closing(new Radio(server.url(), "engine"));
    Radio medic = closing(new Radio(server.url(), "medic"));
    signIn(server.url());
    engine.client.aliases().activate(COMMANDER).join();
    engine.client.aliases().speakAs(COMMANDER);
    engine.client.send(engine.client.compose(OPERATIONS, List.of(Payload.EnhancedStatus.of(2))));
    medic.client.send(medic.client.compose(OPERATIONS, List.of(Payload.EnhancedStatus.of(1))));
    shows(".message .payload", "Status: On scene");
    shows(".message .alias", "as Incident commander");
    shows("#people", "Available · 00:0");

    robot.push(CONTROL, SHIFT, KeyCode.N);
    send("available");
    shows("#adHocVerdict", "1 unit");
    robot.push(ENTER);
    shows("#groupFacts", "Conditions: status Available");
    send("Stand by");
    soon(() -> assertThat(medic.texts()).contains("Stand by"));
    robot.push(CONTROL, KeyCode.B);
    send("end the");
    robot.push(KeyCode.ALT, KeyCode.Y);
    shows(".composer", "has ended. Its history");
    assertThat(engine.texts()).doesNotContain("Stand by");

    choose("incident");
    shows("#conversationName", "Engine 12");
    robot.push(CONTROL, SHIFT, KeyCode.I);
    send("take over");
    robot.push(KeyCode.ALT, KeyCode.Y);
    shows("#aliasStatus", "Holding Incident commander");

    choose("units view");
    shows("#boardSummary", "3 signed in, 1 of them available");
    robot.push(KeyCode.DOWN).push(KeyCode.DOWN).push(KeyCode.F4);
    send("make leave rail");
    shows("#notice", "Made Engine 12 leave Rail North");
  }
}
