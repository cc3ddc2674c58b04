package org.mcdata.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class AlertTest {
  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;
  private URI url;

  @BeforeEach
  void serve() throws IOException {
    url = Station.urlOf(launcher.start(Station.serve(home)));
  }

  @Test
  void anAlertAndItsCancellationReachTwoListenersOfOneUser() {
    Run script = run("listen", "control", "--json", "--count", 2);
    Run person = run("listen", "control", "--count", 2).ready();
    script.ready();

    Run raise = run("alert", "engine1", "--to", "fire", "--position", "53.42,-2.99", "--json");
    assertThat(raise.exitsWith(0).objects().get(0).get("type").asText()).isEqualTo("accepted");
    run("alert", "engine1", "--to", "fire", "--cancel").exitsWith(0);

    List<JsonNode> lines = script.exitsWith(0).objects();
    assertThat(lines)
        .extracting(line -> line.get("active").asBoolean())
        .containsExactly(true, false);
    for (JsonNode line : lines) {
      assertThat(line.get("type").asText()).isEqualTo("alert");
      assertThat(line.get("from").asText()).isEqualTo("sip:engine1@fire.example");
      assertThat(line.get("group").asText()).isEqualTo("sip:fire@fire.example");
      assertThat(line.get("text").asText()).startsWith("Emergency alert");
    }
    assertThat(lines.get(0).at("/position/latitude").asDouble()).isBetween(53.4199, 53.4201);
    assertThat(person.exitsWith(0).out())
        .containsSubsequence(
            "EMERGENCY ALERT  Engine 1 to fire (position 53.4",
            "ALERT CANCELLED  Engine 1 to fire, by Engine 1");
    assertThat(script.err() + person.err()).isEqualTo("ready\nready\n");
  }

  @Test
  void whatIsUrgentWaitsForADispatcherAndIsTakenOnlyOncePrinted() {
    Run unreadable = run("alert", "engine2", "--to", "fire", "--position", "no fix");
    Run contradictory = run("send", "engine3", "--to", "control", "--imminent-peril", "Run");
    assertThat(unreadable.exitsWith(0).err()).contains("'no fix'", "position unknown");
    assertThat(contradictory.failsWith(1)).contains("for groups only");
    run("alert", "engine2", "--to", "fire", "--cancel").exitsWith(0);
    run("send", "engine3", "--to", "fire", "--emergency", "Roof is down").exitsWith(0);

    List<JsonNode> first = run("listen", "control", "--json", "--count", 1).exitsWith(0).objects();
    List<JsonNode> rest = run("listen", "control", "--json", "--count", 2).exitsWith(0).objects();

    assertThat(first)
        .extracting(line -> line.get("text").asText())
        .containsExactly("Emergency alert (position unknown)");
    assertThat(rest)
        .extracting(line -> line.get("text").asText())
        .containsExactly("Emergency alert cancelled", "Roof is down");
    assertThat(rest.get(1).get("urgency").asText()).isEqualTo("emergency");
  }

  private Run run(String command, String user, Object... more) {
    return launcher.start(Station.client(home, url, command, user, more));
  }
}
