package org.mcdata.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Target;
import org.mcdata.store.console.ConsoleStore;
import org.mcdata.store.console.Pages;
import org.mcdata.store.console.StoredMessage;
import org.mcdata.store.console.StoredMessage.Progress;

/**
 * Opens what version 0.1.0 stored. Its server and its console's store were both killed, so their
 * last commits are in the redo logs. The held messages have the longest time to live, which ends in
 * December 2036.
 */
class StoredDataTest {
  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;

  @BeforeEach
  void unpack() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(getClass().getResourceAsStream("/data/0.1.0.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = home.resolve("data").resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
  }

  @Test
  void theServerHasItsUsersQueueAlarmArchiveAndJournal() throws IOException {
    Run server =
        launcher.start(
            home, "serve", "--data", "data", "--sip-port", 0, "--http-port", 0, "--msrp-port", 0);
    URI url = Station.urlOf(server);

    Run held =
        launcher.start(Station.client(home, url, "listen", "control", "--json", "--count", 3));
    Run export =
        launcher.start(
            Station.client(home, url, "export", "control", "--account", "engine1", "all.zip"));

    assertThat(held.exitsWith(0).objects())
        .extracting(line -> line.get("text").asText())
        .containsExactly(
            "Emergency alert (position 53.41999, -2.99002)", "Hydrant 7 is dry", "Café 火事 🚒");
    export.exitsWith(0);
    try (ZipFile zip = new ZipFile(home.resolve("all.zip").toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("entries.json")))
          .asString(UTF_8)
          .contains("On scene", "Ground floor", "Hydrant 7 is dry", "Café 火事");
      assertThat(zip.stream().filter(entry -> entry.getName().endsWith("-plan.txt")))
          .singleElement()
          .satisfies(entry -> assertThat(zip.getInputStream(entry)).hasContent("the plan"));
    }
    assertOpenAlarmOfEngine(alarmsAt(url));
    server.kill();
    launcher.start(home, "journal", "verify", "--data", "data").exitsWith(0);
  }

  @Test
  void theConsoleHasItsHistoryOutboxDraftAndAlarm() {
    Target fire = new Target.ToGroup(Station.id("fire"));
    try (ConsoleStore store = ConsoleStore.open(home.resolve("data/console"))) {
      assertThat(store.pages().before(new Pages.Scope(fire, null), Long.MAX_VALUE, 10))
          .extracting(
              message -> message.sds().payloads(),
              StoredMessage::progress,
              StoredMessage::offNetwork)
          .containsExactly(
              tuple(text("Café 火事 🚒"), Progress.UNREAD, false),
              tuple(text("Hydrant 7 is dry"), Progress.UNREAD, true),
              tuple(text("Use hydrant 9"), Progress.WAITING, false));
      assertThat(store.conversations().of(fire).draft()).isEqualTo("Second pump is");
      assertThat(store.account().user()).contains(Station.id("control"));
      assertThat(store.account().templates()).contains(List.of("Stand by"));
      assertOpenAlarmOfEngine(store.alarms().all());
    }
  }

  private static List<Alarm> alarmsAt(URI url) {
    CompletableFuture<List<Alarm>> first = new CompletableFuture<>();
    ClientListener listener =
        new ClientListener() {
          @Override
          public void alarmsChanged(List<Alarm> alarms, boolean complete) {
            first.complete(alarms);
          }
        };
    McDataClient control =
        McDataClient.connect(
            ClientSettings.of(url, "control", Station.PASSWORD).withEvents(), listener);
    try (control) {
      assertThat(first).succeedsWithin(Run.PATIENCE);
      return first.join();
    }
  }

  private static void assertOpenAlarmOfEngine(List<Alarm> alarms) {
    assertThat(alarms)
        .extracting(alarm -> alarm.origin().user(), Alarm::isOpen)
        .containsExactly(tuple(Station.id("engine1"), true));
  }

  private static List<Payload> text(String text) {
    return List.of(new Payload.Text(text));
  }
}
