package org.mcdata.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

/** One server serves all of these, and each test has a recipient of its own. */
class SendAndListenTest {
  private static final String WORLDWIDE = "Évacuez l'école 避难 إخلاء 🚒 <b>&amp; \"100%\" ${HOME} *";

  @TempDir static Path home;
  private static Run server;
  private static URI url;

  @RegisterExtension final Launcher launcher = new Launcher();

  @BeforeAll
  static void serve() throws IOException {
    server = new Run(Station.serve(home));
    url = Station.urlOf(server);
  }

  @AfterAll
  static void stop() {
    server.kill();
  }

  @Test
  void aGroupMessageArrivesIntactWithNoLocale() {
    Run listener = run("listen", "engine1", "--json", "--count", 1).ready();
    ProcessBuilder send =
        Station.client(
            home,
            url,
            "send",
            "control",
            "--to",
            "fire",
            "--json",
            "--link",
            "https://plans.example/7",
            "--position",
            "-33.86,151.21",
            WORLDWIDE);
    send.environment().put("LC_ALL", "C");

    JsonNode accepted = launcher.start(send).exitsWith(0).objects().get(0);

    assertThat(accepted.get("type").asText()).isEqualTo("accepted");
    assertThat(listener.exitsWith(0).err()).isEqualTo("ready\n");
    assertThat(listener.objects()).hasSize(1);
    JsonNode message = listener.objects().get(0);
    assertThat(message.get("type").asText()).isEqualTo("message");
    assertThat(message.get("id")).isEqualTo(accepted.get("id"));
    assertThat(message.get("from").asText()).isEqualTo("sip:control@fire.example");
    assertThat(message.get("group").asText()).isEqualTo("sip:fire@fire.example");
    assertThat(message.get("text").asText()).isEqualTo(WORLDWIDE + "\nhttps://plans.example/7");
    assertThat(message.at("/payloads/2/latitude").asDouble()).isBetween(-33.8601, -33.8599);
    assertThat(message.at("/payloads/2/longitude").asDouble()).isBetween(151.2099, 151.2101);
  }

  @Test
  void aliasesAndStatusesGoByName() {
    try (McDataClient crew = Station.radio(url, "rescue1", new ClientListener() {})) {
      crew.aliases().activate(Station.id("commander")).join();
      Run listener = run("listen", "rescue1", "--json", "--count", 2).ready();

      run("send", "admin", "--to", "commander", "--as", "duty", "Report").exitsWith(0);
      run("send", "admin", "--to", "rescue", "--status", "on scene").exitsWith(0);

      List<JsonNode> lines = listener.exitsWith(0).objects();
      assertThat(lines.get(0).get("fromAlias").asText()).isEqualTo("sip:duty@fire.example");
      assertThat(lines.get(0).get("toAlias").asText()).isEqualTo("sip:commander@fire.example");
      assertThat(lines.get(1).at("/status/label").asText()).isEqualTo("On scene");
      assertThat(run("send", "rescue1", "--to", "duty", "Anyone?").failsWith(1))
          .contains("nobody holds the alias duty");
    }
  }

  @Test
  void textStaysTextOnTheCommandLineAndOnTheTerminal() throws IOException {
    Files.writeString(home.resolve("notes"), "not this");
    run("send", "engine1", "--to", "engine2", "@notes").exitsWith(0);
    run("send", "engine1", "--to", "sip:engine2@fire.example", "-")
        .typing("one\033[2J\ntwo\n")
        .exitsWith(0);

    Run listener = run("listen", "engine2", "--count", 2, "--join", "fire").exitsWith(0);

    assertThat(listener.out().replaceAll("\\d\\d:\\d\\d:\\d\\d", "12:00:00"))
        .endsWith(
            """
            12:00:00  Engine 1 to engine2: @notes
            12:00:00  Engine 1 to engine2: one\uFFFD[2J
                      two
            """);
  }

  @Test
  void onlyWhatWasPrintedIsTakenAndReportedDelivered() {
    List<UUID> delivered = new CopyOnWriteArrayList<>();
    ClientListener reports =
        new ClientListener() {
          @Override
          public void reportsReceived(List<Report> received) {
            received.stream()
                .filter(report -> report.disposition().isDelivered())
                .forEach(report -> delivered.add(report.messageId()));
          }
        };
    try (McDataClient sender = Station.radio(url, "engine3", reports)) {
      List<UUID> sent =
          Stream.of("1", "2", "3", "4", "5").map(text -> send(sender, "medic1", text)).toList();
      // This device of the same user must leave the queue alone.
      run("send", "medic1", "--to", "engine4", "busy").exitsWith(0);

      assertThat(texts(run("listen", "medic1", "--json", "--count", 2))).containsExactly("1", "2");
      await()
          .atMost(Run.PATIENCE)
          .untilAsserted(
              () -> assertThat(delivered).containsExactlyInAnyOrderElementsOf(sent.subList(0, 2)));
      assertThat(texts(run("listen", "medic1", "--json", "--count", 3)))
          .containsExactly("3", "4", "5");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMessageThatCannotBePrintedStaysOnTheServer() {
    try (McDataClient control = Station.radio(url, "control", new ClientListener() {})) {
      send(control, "medic2", "keep me");
    }

    Run blocked =
        launcher.start(
            Station.client(home, url, "listen", "medic2").redirectOutput(new File("/dev/full")));

    assertThat(blocked.exitsWith(1).err()).contains("Standard output");
    Run listener = run("listen", "medic2", "--json").ready();
    await().atMost(Run.PATIENCE).until(() -> listener.out().endsWith("\n"));
    assertThat(texts(listener.terminate())).containsExactly("keep me");
  }

  @Test
  void whatComesByMsrpIsPrintedLikeAnyMessage() {
    String report = "Lage unverändert. ".repeat(500).strip();
    Run listener = run("listen", "medic4", "--json", "--count", 2).ready();

    run("send", "control", "--to", "medic4", report).exitsWith(0);
    try (McDataClient control = Station.radio(url, "control", new ClientListener() {})) {
      assertThat(
              control
                  .sessions()
                  .open(new Target.ToUser(Station.id("medic4")), Urgency.NORMAL, false))
          .succeedsWithin(Run.PATIENCE)
          .isInstanceOf(Outcome.Accepted.class);
      send(control, "medic4", "in the session");

      assertThat(texts(listener)).containsExactlyInAnyOrder(report, "in the session");
    }
  }

  @Test
  void sendSaysWhyAMessageWasNotAccepted() {
    Run unknown = run("send", "control", "--to", "nobody", "hello");
    Run alone = run("send", "medic3", "--to", "medical", "hello");
    Run tooLong = run("send", "medic3", "--to", "engine3", "x".repeat(20_000));
    Run beyondAny = run("send", "control", "--to", "engine3", "x".repeat(Payload.MAX_BYTES + 1));

    assertThat(unknown.failsWith(1)).contains("no user or alias 'nobody'", "their groups are fire");
    assertThat(tooLong.failsWith(1)).contains("20000 bytes", "shorten it to 10000");
    assertThat(beyondAny.failsWith(1)).contains("65534 bytes", "--file");
    assertThat(alone.failsWith(1)).contains("nobody else is affiliated to medical");
  }

  @Test
  void saysWhyItCannotSignIn() {
    ProcessBuilder wrong = Station.client(home, url, "listen", "engine3");
    wrong.environment().put("MCDATA_PASSWORD", "not-the-passphrase");
    ProcessBuilder none = Station.client(home, url, "send", "engine3", "--to", "control", "hello");
    none.environment().remove("MCDATA_PASSWORD");

    assertThat(launcher.start(wrong).failsWith(1)).contains("password");
    assertThat(launcher.start(none).failsWith(1)).contains("MCDATA_PASSWORD");
  }

  @Test
  void sendGivesUpOnAServerThatNeverAnswers() throws IOException {
    try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      URI address = URI.create("http://127.0.0.1:" + mute.getLocalPort());
      ProcessBuilder send =
          Station.client(home, address, "send", "control", "--to", "fire", "--timeout", 1, "hello");

      assertThat(launcher.start(send).failsWith(1)).contains("within 1 s", "nothing was sent");
    }
  }

  private Run run(String command, String user, Object... more) {
    return launcher.start(Station.client(home, url, command, user, more));
  }

  private static List<String> texts(Run listener) {
    return listener.exitsWith(0).objects().stream().map(line -> line.get("text").asText()).toList();
  }

  private static UUID send(McDataClient from, String user, String text) {
    Sds message =
        from.compose(new Target.ToUser(Station.id(user)), List.of(new Payload.Text(text)))
            .asking(DispositionRequest.DELIVERY);
    assertThat(from.send(message))
        .succeedsWithin(Run.PATIENCE)
        .isInstanceOf(Outcome.Accepted.class);
    return message.messageId();
  }
}
