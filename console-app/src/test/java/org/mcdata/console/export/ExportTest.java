package org.mcdata.console.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.Backfill;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.engine.wire.Json;

class ExportTest {
  private static final Party CONTROL =
      new Party(McDataId.of("control", "fire.example"), "Control 1", false);
  private static final Party CREW =
      new Party(McDataId.of("crew", "fire.example"), "=Crew<script>", false);
  private static final Party GROUP =
      new Party(McDataId.of("fire", "fire.example"), "Fire & Rescue", true);
  private static final Instant START =
      Instant.now().minus(Duration.ofHours(5)).truncatedTo(ChronoUnit.SECONDS);
  private static final ZoneId ZONE = ZoneId.of("Asia/Kolkata");
  private static final List<String> RISKY =
      List.of("=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", " =1", "007", "3/4");
  private static final String MARKUP = "</td><img src=x onerror=\"alert(1)\">,\n消防 café";
  private static final String LONG = "long ".repeat(9_000);
  private static final byte[] PICTURE = {(byte) 0x89, 'P', 'N', 'G', 1, 2, 3};
  private static final int ROUTINE = 420;

  @TempDir static Path data;
  private static final List<Backfill.Past> HISTORY = new ArrayList<>();
  private static LocalServer server;
  private static McDataClient client;
  private static Party record;

  @TempDir Path folder;

  @BeforeAll
  static void serve() throws IOException {
    RISKY.forEach(text -> say(new Payload.Text(text), null));
    say(new Payload.Text(MARKUP), null);
    say(new Payload.Text(LONG), null);
    Path picture = Files.write(data.resolve("picture"), PICTURE);
    say(Payload.File.of("../../plan.png", "image/png", PICTURE.length), picture);
    say(
        Payload.File.of("plan.png", "image/png", 6),
        Files.writeString(data.resolve("fake"), "<svg/>"));
    say(Payload.File.of("gone.pdf", "application/pdf", 9), null);
    UUID alarm = UUID.randomUUID();
    for (StoredObject.Step step :
        List.of(StoredObject.Step.ALARM_RAISED, StoredObject.Step.ALARM_ACKNOWLEDGED)) {
      HISTORY.add(
          new Backfill.Past(
              START.plusSeconds(HISTORY.size()),
              CONTROL,
              GROUP,
              StoredObject.Event.of(step, Urgency.EMERGENCY, CREW, alarm, ""),
              Set.of(),
              List.of(),
              null));
    }
    IntStream.range(0, ROUTINE).forEach(number -> say(new Payload.Text("Routine " + number), null));
    String site =
        """
        {"domain": "fire.example", "groups": [{"name": "fire", "members": ["control", "crew"]}],
         "users": [{"name": "control", "displayName": "Control 1", "role": "dispatcher", "password": "the-passphrase"},
                   {"name": "crew", "role": "field"}]}
        """;
    server =
        LocalServer.startAfter(
            HISTORY.stream(), data, ServerAddress.anyLoopbackPorts(), SiteFile.parse(site, "site"));
    client =
        McDataClient.connect(
            ClientSettings.of(server.url(), "control", "the-passphrase"), new ClientListener() {});
    record =
        new Party(
            client.ready().thenCompose(up -> client.store().accounts()).join().record(),
            "The record",
            false);
  }

  @AfterAll
  static void stop() {
    client.close();
    server.close();
  }

  @Test
  void aReportSaysWhoWasToldWhatAndKeepsMarkupAsText() throws IOException {
    Criteria criteria =
        Criteria.ANY.sentTo(Set.of(GROUP.id())).between(START, START.plusSeconds(16));
    String html = Files.readString(export(Export.Format.HTML, criteria).file());

    assertThat(html)
        .contains(
            "<h1>&lt;Inquiry&gt;</h1>",
            "<dd>Fire &amp; Rescue</dd>",
            "by Control 1 (control)",
            "UTC+05:30")
        .contains("&lt;/td&gt;&lt;img src=x onerror=&quot;alert(1)&quot;&gt;,\n消防 café")
        .contains(
            "<b>Read (1):</b> <span><bdi>Control 1</bdi>", "▲ EMERGENCY", "Control 1, after 1 s")
        .contains(
            "Control 1 acknowledged the alarm of =Crew&lt;script&gt;", "no longer on the server")
        .contains("11 messages, 3 files, 2 alarm steps")
        .containsOnlyOnce("<img")
        .contains("data:image/png;base64," + Base64.getEncoder().encodeToString(PICTURE))
        .doesNotContain("<script", "http:", "Routine");
  }

  @Test
  void aTableHasEveryPageInOrderAndNoFormula() throws IOException {
    String csv = Files.readString(export(Export.Format.CSV, Criteria.ANY).file());
    assertThat(csv).startsWith("\uFEFF\"No.\"").endsWith("\"\r\n");
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(csv.charAt(6)).setHeader().get();
    List<CSVRecord> rows = CSVParser.parse(csv.substring(1), format).getRecords();
    List<String> texts = rows.stream().map(row -> row.get("Text")).toList();

    assertThat(texts)
        .startsWith(RISKY.stream().map(text -> "'" + text).toArray(String[]::new))
        .contains(MARKUP);
    assertThat(texts.get(10) + texts.get(11)).as("too long for one cell").isEqualTo(LONG);
    assertThat(texts.subList(17, texts.size()))
        .isEqualTo(IntStream.range(0, ROUTINE).mapToObj(number -> "Routine " + number).toList());
    assertThat(rows.get(0).toMap())
        .containsEntry("From", "'=Crew<script>")
        .containsEntry(
            "Time", DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").format(START.atZone(ZONE)))
        .containsEntry("Zone", "UTC+05:30");
    assertThat(rows.get(rows.size() - 1).get("Delivery")).startsWith("Read (1): Control 1 ");
  }

  @Test
  void aBundleHasItsFilesTheirSumsAndWhatIsGone() throws Exception {
    Export.Result result = export(Export.Format.ZIP, Criteria.ANY);
    Map<String, byte[]> parts = new HashMap<>();
    try (ZipFile zip = new ZipFile(result.file().toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    List<String> sums = new String(parts.remove("SHA256SUMS"), UTF_8).lines().toList();

    assertThat(result).isEqualTo(new Export.Result(result.file(), HISTORY.size(), 2, 1));
    assertThat(parts)
        .containsOnlyKeys(
            "report.html",
            "entries.csv",
            "entries.json",
            "MISSING-FILES.txt",
            "files/0012-plan.png",
            "files/0013-plan.png");
    for (Map.Entry<String, byte[]> part : parts.entrySet()) {
      assertThat(sums)
          .contains(
              HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(part.getValue()))
                  + "  "
                  + part.getKey());
    }
    assertThat(parts.get("files/0012-plan.png")).isEqualTo(PICTURE);
    assertThat(parts.get("MISSING-FILES.txt")).asString(UTF_8).contains("gone.pdf").hasLineCount(1);
    JsonNode json = Json.read(new String(parts.get("entries.json"), UTF_8), JsonNode.class);
    assertThat(json.get("entries")).hasSameSizeAs(HISTORY);
    assertThat(
            Stream.of(
                "/9/text",
                "/9/delivery/0/state",
                "/11/file/name",
                "/11/file/path",
                "/15/event/step"))
        .map(path -> json.at("/entries" + path).asText())
        .containsExactly(
            MARKUP, "read", "../../plan.png", "files/0012-plan.png", "alarm_acknowledged");
    assertThat(json.at("/entries/0/at").asText()).endsWith("+05:30");
  }

  @Test
  void whatIsCancelledOrRefusedLeavesTheOldFileAndNothingElse() throws IOException {
    Path target = Files.writeString(folder.resolve("old.zip"), "old");
    CompletableFuture<Export> job = new CompletableFuture<>();
    job.complete(
        Export.start(
            client.store(),
            request(record, Export.Format.ZIP, Criteria.ANY),
            target,
            progress -> job.join().cancel()));
    assertThatThrownBy(job.join().result()::join).isInstanceOf(CancellationException.class);

    Party nobody = new Party(McDataId.of("nobody", "fire.example"), "Nobody", false);
    Export refused =
        Export.start(
            client.store(),
            request(nobody, Export.Format.ZIP, Criteria.ANY),
            target,
            progress -> {});
    assertThatThrownBy(refused.result()::join).hasCauseInstanceOf(StoreRefusal.class);
    assertThat(folder.toFile().list()).containsExactly("old.zip");
    assertThat(target).hasContent("old");
  }

  @Test
  void everyStepAndStateHasItsWords() {
    for (StoredObject.Step step : StoredObject.Step.values()) {
      for (Urgency urgency : Urgency.values()) {
        StoredObject.Event event = StoredObject.Event.of(step, urgency, null, null, "");
        StoredObject object =
            new StoredObject("1", "inbox", Set.of(), START, null, GROUP, event, false);
        assertThat(EventWords.label(event) + EventWords.sentence(object))
            .doesNotContain("{", "null");
      }
    }
    assertThat(DeliveryState.values())
        .extracting(state -> Texts.of("state", state))
        .doesNotHaveDuplicates();
    assertThat(
            Export.fileName(
                "../Incident 4/1?", Export.Format.CSV, ZonedDateTime.parse("2026-03-01T14:05Z")))
        .isEqualTo("Incident 4 1_ 2026-03-01 1405.csv");
  }

  private Export.Result export(Export.Format format, Criteria criteria) {
    List<Double> progress = new ArrayList<>();
    Path target = folder.resolve("out." + format.extension());
    Export.Result result =
        Export.start(
                client.store(),
                request(record, format, criteria),
                target,
                step -> progress.add(step.fraction()))
            .result()
            .join();
    assertThat(progress).isSorted().endsWith(1.0);
    assertThat(folder.toFile().list()).hasSize(1);
    return result;
  }

  private static Export.Request request(Party account, Export.Format format, Criteria criteria) {
    return new Export.Request(
        "<Inquiry>",
        account,
        criteria,
        List.of(GROUP),
        "",
        format,
        ZONE,
        CONTROL,
        group -> List.of());
  }

  private static void say(Payload payload, Path file) {
    Instant at = START.plusSeconds(HISTORY.size());
    Sds sds = Sds.of(GROUP.target(), at, List.of(payload)).asking(DispositionRequest.READ);
    Receipt read = new Receipt(CONTROL, true, DeliveryState.READ, at.plusSeconds(4));
    HISTORY.add(
        new Backfill.Past(
            at, CREW, GROUP, new StoredObject.Message(sds), Set.of(), List.of(read), file));
  }
}
