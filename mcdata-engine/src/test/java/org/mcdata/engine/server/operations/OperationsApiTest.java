package org.mcdata.engine.server.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.operations.Backups;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.model.operations.JournalPage;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.server.journal.JournalEntry;

class OperationsApiTest {
  private final Room room = new Room();

  @Test
  void healthAndMetricsCountWhatWaitsAndWarnOfTheDisk() {
    Radio engine = room.radio("engine");
    engine.send(Radio.text(TestSite.toUser("medic"), "one"));
    engine.send(Radio.text(TestSite.toUser("medic"), "two"));
    engine.send(Radio.text(TestSite.toUser("ladder"), "three"));
    room.storage().dataFolder().free = Checkup.DISK_MARGIN_BYTES;
    room.pass(Duration.ofSeconds(3));

    Health health = room.get("admin", "/api/v1/health").as(Health.class);
    assertThat(health.queues()).isEqualTo(new Health.Queues(3, 2, 2, 0));
    assertThat(health.uptime()).hasSeconds(3);
    assertThat(health.warnings())
        .map(Health.Warning::concern)
        .containsExactly(Health.Concern.DISK_LOW);
    assertThat(room.metrics())
        .contains(
            "mcdata_queue_deliveries 3.0",
            "mcdata_devices 1.0",
            "mcdata_warning{concern=\"disk_low\"} 1.0");

    room.radio("medic");
    room.pass(Duration.ofSeconds(3));
    assertThat(room.metrics())
        .contains(
            "mcdata_queue_deliveries 1.0",
            "mcdata_deliveries_done_total 2.0",
            "jvm_memory_used_bytes")
        .doesNotContain("medic", "ladder", TestSite.DOMAIN);
  }

  @Test
  void metricsNeedAnAdministratorFromAnotherMachine() throws IOException {
    InetAddress elsewhere = InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 7});

    assertThat(room.call(new WebCall("GET", "/metrics").from(elsewhere)).status).isEqualTo(401);
    assertThat(
            room.call(
                    new WebCall("GET", "/metrics").from(elsewhere).bearing(room.tokenOf("control")))
                .status)
        .isEqualTo(403);
    assertThat(
            room.call(new WebCall("GET", "/metrics").from(elsewhere).bearing(room.tokenOf("admin")))
                .transfer
                .status)
        .isEqualTo(200);
  }

  @Test
  void aDownloadIsOfAListedBackupOnlyAndIsJournalledFirst() throws IOException {
    room.post("admin", "/api/v1/backups", "");
    String path =
        "/api/v1/backups/"
            + room.get("admin", "/api/v1/backups").as(Backups.class).last().orElseThrow().name();
    Files.writeString(room.storage().dataFolder().path().resolve("server.key"), "");
    assertThat(room.get("admin", "/api/v1/backups/..%2Fserver.key").status).isEqualTo(404);
    assertThat(room.get("control", path).status).isEqualTo(403);

    WebCall download = new WebCall("GET", path).bearing(room.tokenOf("admin"));
    room.stallDisk(true);
    assertThat(room.call(download).transfer.status).isZero();
    room.stallDisk(false);
    assertThat(bodyOf(download).asUtf8()).isEqualTo("a backup");
    assertThat(room.journal(JournalEntry.Action.BACKUP_DOWNLOADED))
        .map(JournalEntry::actor)
        .containsExactly(id("admin"));
  }

  @Test
  void theBundleKeepsTheLogsSentencesAndStacksButNoMessageOrSecret() throws IOException {
    room.radio("engine").send(Radio.text(TestSite.toUser("medic"), "PLANTED casualty"));
    String token = room.tokenOf("admin");
    Path logs = Files.createDirectories(room.storage().dataFolder().path().resolve("logs"));
    Files.writeString(logs.resolve("notes.txt"), "PLANTED");
    Files.writeString(
        logs.resolve("server.log"),
        """
        2030-01-31T14:00:00.000Z ERROR [mcdata-writer] GroupCommitter: A piece of work could not be stored
        org.h2.jdbc.JdbcSQLDataException: Value too long: 'PLANTED casualty
        PLANTED on a second line
        \tat PLANTED, by the bridge'
        \tat org.h2.message.DbException.get(DbException.java:223)
        Caused by: java.io.IOException: PLANTED
        2030-01-31T14:00:01.000Z DEBUG [mcdata-rules] TcpFlow: PLANTED
        2030-01-31T14:00:02.000Z WARN  [mcdata-http] Library: Authorization: Bearer %s
        2030-01-31T14:00:03.000Z WARN  [main] Library: no answer from https://proxy:PLANTED@fire.example
        """
            .formatted(token));

    Map<String, String> bundle = unzip(bodyOf(room.get("admin", "/api/v1/support-bundle")));

    assertThat(bundle)
        .containsOnlyKeys(
            "health.json", "versions.json", "configuration.json", "threads.txt", "logs/server.log");
    assertThat(bundle.toString()).doesNotContain("PLANTED", token, "pass phrase");
    assertThat(bundle.get("logs/server.log"))
        .contains(
            "could not be stored",
            "JdbcSQLDataException\n",
            "DbException.java:223",
            "Caused by: java.io.IOException\n");
    assertThat(bundle.get("configuration.json")).contains("\"ladder\"", "dispatcher");
    assertThat(room.journal(JournalEntry.Action.SUPPORT_BUNDLE_MADE)).hasSize(1);
  }

  @Test
  void aBundleComesEvenIfTheStorageDoesNotAnswer() throws IOException {
    WebCall call = new WebCall("GET", "/api/v1/support-bundle").bearing(room.tokenOf("admin"));
    room.stallDisk(true);
    room.call(call);
    room.pass(Duration.ofSeconds(5));

    assertThat(unzip(bodyOf(call)).get("threads.txt")).contains("RUNNABLE");
  }

  @Test
  void theJournalIsFilteredAndPagedInBothDirections() {
    Instant start = room.now().plusSeconds(1_000);
    for (int i = 0; i < 600; i++) {
      room.storage()
          .journal()
          .append(
              new JournalEntry(
                  start.plusSeconds(i),
                  id(i % 2 == 0 ? "control" : "medic"),
                  i % 100 == 0 ? JournalEntry.Action.HOLD_PLACED : JournalEntry.Action.LEFT,
                  "case " + i,
                  i == 7 ? "Überfall" : ""));
    }
    String newest = "before=" + JournalPage.NEWEST;

    JournalPage first = journal(newest + "&action=hold_placed,purged&limit=4");
    JournalPage second = journal("before=" + first.next() + "&action=hold_placed&limit=4");
    assertThat(subjects(first)).containsExactly("case 500", "case 400", "case 300", "case 200");
    assertThat(subjects(second)).containsExactly("case 100", "case 0");
    assertThat(second.next()).isNull();
    assertThat(journal("text=case&limit=1000").lines())
        .map(JournalPage.Line::number)
        .hasSize(600)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(subjects(journal(newest + "&text=üBERF"))).containsExactly("case 7");
    assertThat(
            subjects(
                journal(
                    "actor="
                        + id("medic")
                        + "&from="
                        + start.plusSeconds(11)
                        + "&to="
                        + start.plusSeconds(15))))
        .containsExactly("case 11", "case 13");
    assertThat(
            Stream.of(
                "from=noon",
                "action=danced",
                "actor=?",
                "after=1&before=9",
                "text=" + "x".repeat(201)))
        .allSatisfy(
            query ->
                assertThat(room.get("admin", "/api/v1/journal?" + query).status)
                    .as(query)
                    .isEqualTo(400));
  }

  private JournalPage journal(String query) {
    return room.get("admin", "/api/v1/journal?" + query).as(JournalPage.class);
  }

  private static List<String> subjects(JournalPage page) {
    return page.lines().stream().map(line -> line.entry().subject()).toList();
  }

  private Bytes bodyOf(WebCall call) {
    CompletableFuture<Bytes> body = call.transfer.download.read(0, 1 << 20);
    room.clock().runDue();
    call.transfer.whole.complete(true);
    return body.join();
  }

  private static Map<String, String> unzip(Bytes bundle) throws IOException {
    Map<String, String> entries = new HashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bundle.toArray()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return entries;
  }
}
