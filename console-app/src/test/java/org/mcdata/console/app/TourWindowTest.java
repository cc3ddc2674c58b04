package org.mcdata.console.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.ServerAddress;

/** Shows the {@link Inspector} each view and sheet: empty, busy with long names, and link down. */
class TourWindowTest extends InWindow {
  private static final String LONG =
      " of the Northern Harbour and Estuary Joint Fire and Rescue Service";

  private static final List<String> ANYWHERE =
      List.of(
          "Ctrl+K",
          "F10",
          "F12",
          "Ctrl+Shift+A",
          "Ctrl+Shift+G",
          "Ctrl+Shift+B",
          "Ctrl+Shift+N",
          "Ctrl+Shift+O",
          "Ctrl+Shift+I",
          "Ctrl+Shift+K",
          "Ctrl+Shift+H",
          "Ctrl+Shift+F");

  /** The key of each view, and then those that show more of it. */
  private static final List<String> VIEWS =
      List.of(
          "Ctrl+1 Ctrl+E Ctrl+Shift+E Ctrl+M Ctrl+P Ctrl+F Ctrl+T Ctrl+N Ctrl+Shift+Y Ctrl+Up",
          "Ctrl+2 F12 F3 F4 F5 F6 F7",
          "Ctrl+3 Down F3 F6 Alt+L",
          "Ctrl+4 Ctrl+B Alt+S Alt+T Alt+K Ctrl+D Ctrl+P Ctrl+N Down Ctrl+E Ctrl+T",
          "Ctrl+5 Ctrl+G Ctrl+E Ctrl+L F7 Shift+F2",
          "Ctrl+6 Down Alt+S F4",
          "Ctrl+7 Ctrl+G Ctrl+M Ctrl+I Alt+2 Alt+3 Alt+4 Alt+5 Alt+6 Alt+7");

  @Test
  void anEmptyConsole() {
    look = Look.chosenOr("dark,1366x768,14");
    signIn(startServer(ServerAddress.anyLoopbackPorts(), site("")).url());
    shows("#linkStatus", "Connected");

    visitViews();
  }

  @Test
  void aBusyConsoleWithLongNamesInLargeTextAndThenWithTheLinkDown() throws IOException {
    look = Look.chosenOr("light,1366x768,18");
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts(), site(LONG));
    Radio engine = closing(new Radio(server.url(), "engine"));
    Radio medic = closing(new Radio(server.url(), "medic"));
    signIn(server.url());
    shows("#conversationSummary", "3 of 3");
    send("Report your status.");
    Path plan = Files.write(data.resolve("Floor plan" + LONG + ".pdf"), new byte[5_000_000]);
    engine.say(OPERATIONS, "Hydrant 7 is dry. ".repeat(12)).join();
    engine.client.files().stream(
        engine.client.compose(OPERATIONS, List.of(FileTransfers.describe(plan).asMandatory())),
        plan,
        10_000);
    medic.client.emergencies().raiseAlert(OPERATIONS, new Position(53.42191, -2.99902)).join();
    shows("#alarmBanner", "Medic 7");
    soon(
        () -> {
          robot.push(KeyCode.F1);
          onScreen(() -> assertThat(texts("#inHandBanner")).isNotEmpty());
        });
    engine
        .client
        .send(
            engine
                .client
                .compose(OPERATIONS, List.of(new Payload.Text("The roof is going")))
                .marked(Urgency.IMMINENT_PERIL))
        .join();
    shows("#alarmBanner", "Engine 12");

    ANYWHERE.forEach(this::visit);
    VIEWS.stream().flatMap(keys -> Stream.of(keys.split(" "))).forEach(this::visit);

    server.close();
    shows("#linkBanner", "Nothing is arriving");
    visitViews();
    Stream.of("Shift+F3", "Ctrl+Shift+N", "Ctrl+Shift+H", "Ctrl+Shift+Q").forEach(this::visit);
  }

  private void visitViews() {
    VIEWS.forEach(keys -> visit(keys.split(" ")[0]));
  }

  private void visit(String key) {
    press(key);
    inspect(key);
    if (fromScreen(() -> !nodes(".scrim").isEmpty())) {
      robot.push(KeyCode.ESCAPE);
      eventually(() -> assertThat(nodes(".scrim")).as("after " + key).isEmpty());
    }
  }

  private static String site(String suffix) {
    return SITE.replace("dispatcher", "administrator")
        .replaceAll("(\"displayName\": \"[^\"]+)", "$1" + suffix)
        .replace(
            "\"members\"",
            "\"statuses\": {\"1\": \"Available"
                + suffix.substring(0, suffix.length() / 3)
                + "\"}, \"members\"")
        .replace(
            "\"groups\"",
            "\"aliases\": [{\"name\": \"commander\", \"displayName\": \"Commander"
                + suffix
                + "\", \"users\": [\"control\"]}], \"groups\"");
  }
}
