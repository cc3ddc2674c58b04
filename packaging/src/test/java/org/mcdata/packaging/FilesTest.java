package org.mcdata.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Target;

/** One server serves all of these, and each test has a recipient of its own. */
class FilesTest {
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
  @EnabledOnOs(OS.LINUX)
  void aHostileNameDecidesNoPathAndNothingIsOverwritten() throws IOException {
    Path source = file("..\\..\\.plan\u202E.pdf", 300_000);
    Path saved = Files.createDirectory(home.resolve("saved")).toRealPath();
    Path outside = home.resolve("outside");
    Files.createSymbolicLink(saved.resolve("plan_.pdf"), outside);
    Path mine = Files.writeString(saved.resolve("plan_ (2).pdf"), "mine");
    Run listener = run("listen", "engine1", "--save", saved, "--json", "--count", 2).ready();

    Run send =
        run("send", "control", "--to", "fire", "--file", source, "--json", "Étage 2").exitsWith(0);
    await().atMost(Run.PATIENCE).until(() -> listener.out().endsWith("\n"));
    try (McDataClient radio = Station.radio(url, "medic1", new ClientListener() {})) {
      Payload climbing = Payload.File.of("../outside", Payload.File.ANY_TYPE, 0);
      radio.files().stream(
          radio.compose(new Target.ToUser(Station.id("engine1")), List.of(climbing)), source, 0);
      listener.exitsWith(0);
    }

    assertThat(send.err()).contains("(300 kB)", "Sent 100%").doesNotContain("\r", "\u202E");
    JsonNode line = listener.objects().get(0);
    assertThat(line.get("id")).isEqualTo(send.objects().get(0).get("id"));
    assertThat(
            Stream.of("type", "from", "group", "text", "name", "size", "path")
                .map(key -> line.get(key).asText()))
        .containsExactly(
            "file",
            "sip:control@fire.example",
            "sip:fire@fire.example",
            "Étage 2",
            "plan_.pdf",
            "300000",
            saved.resolve("plan_ (3).pdf").toString());
    assertThat(saved.toFile().list())
        .containsExactlyInAnyOrder("plan_.pdf", "plan_ (2).pdf", "plan_ (3).pdf", "outside");
    assertThat(saved.resolve("plan_ (3).pdf")).hasSameBinaryContentAs(source);
    assertThat(saved.resolve("outside")).hasSameBinaryContentAs(source);
    assertThat(mine).hasContent("mine");
    assertThat(outside).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFileThatWasDeferredAndThenCouldNotBePrintedIsSavedOnce() throws IOException {
    Path source = file("map.png", 50_000);
    run("send", "control", "--to", "medic2", "--file", source).exitsWith(0);
    JsonNode offer = run("listen", "medic2", "--json", "--count", 1).exitsWith(0).objects().get(0);
    launcher
        .start(
            Station.client(home, url, "listen", "medic2", "--save", "maps")
                .redirectOutput(new File("/dev/full")))
        .exitsWith(1);

    Run listener = run("listen", "medic2", "--save", "maps", "--count", 1).exitsWith(0);

    assertThat(offer.get("type").asText()).isEqualTo("offer");
    assertThat(listener.out()).contains("Control 1 to medic2: (file map.png, 50 kB)", "saved as");
    assertThat(home.resolve("maps").toFile().list()).containsExactly("map.png");
    assertThat(home.resolve("maps/map.png")).hasSameBinaryContentAs(source);
  }

  @Test
  void aWarnedSenderAsksForMoreTimeAndSaysHowItEnded() throws IOException {
    Map<Communication.Phase, UUID> seen = new ConcurrentHashMap<>();
    ClientListener live =
        new ClientListener() {
          @Override
          public void communicationsChanged(List<Communication> all, boolean complete) {
            all.stream()
                .filter(each -> each.fileName().equals("video.mp4") && each.volume().bytes() > 0)
                .forEach(each -> seen.put(each.phase(), each.id()));
          }
        };
    try (McDataClient control =
        McDataClient.connect(
            ClientSettings.of(url, "control", Station.PASSWORD).withEvents(), live)) {
      Run send =
          run(
              "send",
              "engine3",
              "--to",
              "engine4",
              "--file",
              file("video.mp4", 900_000),
              "--rate",
              1_000);
      await().atMost(Run.PATIENCE).until(() -> seen.containsKey(Communication.Phase.ACTIVE));
      UUID id = seen.get(Communication.Phase.ACTIVE);
      control.communications().act(id, ReleaseAction.warn("channel needed", true));
      await()
          .atMost(Run.PATIENCE)
          .until(() -> seen.containsKey(Communication.Phase.EXTENSION_ASKED));
      control.communications().act(id, ReleaseAction.answer(0, false));

      assertThat(send.exitsWith(1).out()).isEmpty();
      assertThat(send.err())
          .containsSubsequence(
              "(channel needed): asking for an extension",
              "released before it was through (channel needed)");
    }
  }

  private Run run(String command, String user, Object... more) {
    return launcher.start(Station.client(home, url, command, user, more));
  }

  private static Path file(String name, int size) throws IOException {
    byte[] contents = new byte[size];
    new Random(size).nextBytes(contents);
    return Files.write(home.resolve(name), contents);
  }
}
