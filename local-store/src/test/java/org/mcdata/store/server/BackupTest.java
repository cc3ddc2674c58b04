package org.mcdata.store.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.server.journal.JournalAudit;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.engine.server.site.EntryKind;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.engine.support.Digests;
import org.mcdata.engine.wire.FileHash;
import org.mcdata.store.backup.ArchiveWriter;
import org.mcdata.store.backup.Manifest;
import org.mcdata.store.jdbc.Database;
import org.mcdata.store.jdbc.Schema;
import org.mcdata.store.postgres.Postgres;

class BackupTest {
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
  private static final String AWKWARD = "'\"\\\n\u0000 é 🚒 \ud800 \uffff0041";
  private static final String KEY = "k".repeat(32);
  private static final UUID PLAN = UUID.randomUUID();
  private static final Runnable GO_ON = () -> {};

  @TempDir static Path original;
  private static Path backup;

  @TempDir Path home;

  @BeforeAll
  static void backUp() throws IOException {
    Path folder = original.resolve("server");
    try (ServerDatabase database = ServerDatabase.open(folder)) {
      database.commit(
          UUID.randomUUID(),
          () -> {
            database.site().put(user("medic"));
            database
                .journal()
                .append(new JournalEntry(NOON, null, JournalEntry.Action.LEFT, AWKWARD, ""));
            database.objects().nextChange();
            database
                .files()
                .add(
                    new FileStore.StoredFile(
                        PLAN,
                        McDataId.of("medic", "fire.example"),
                        4,
                        new FileHash(
                            FileHash.USUAL,
                            Bytes.of(new byte[Digests.named(FileHash.USUAL).getDigestLength()])),
                        NOON));
          });
    }
    Files.writeString(
        Files.createDirectory(folder.resolve("files")).resolve(PLAN.toString()), "plan");
    Files.writeString(folder.resolve("files").resolve(UUID.randomUUID().toString()), "half an upl");
    Files.writeString(folder.resolve("server.key"), KEY);
    Files.writeString(folder.resolve("tls.pem"), "the certificate");
    byte[] before = Files.readAllBytes(folder.resolve("server.mv.db"));
    backup = original.resolve("backup.zip");
    assertThat(ServerBackup.of(folder, null, backup, GO_ON)).isZero();
    assertThat(folder.resolve("server.mv.db")).hasBinaryContent(before);
  }

  @ParameterizedTest
  @EnumSource(Home.class)
  void everyTableComesBackAndItsCountersGoOn(Home in) throws IOException {
    Path folder = home.resolve("new/server");

    ServerRestore.Restored restored =
        ServerRestore.from(backup, folder, in.postgresOf(folder), GO_ON);
    ServerBackup.of(folder, in.postgresOf(folder), home.resolve("again.zip"), GO_ON);

    Map<String, String> before = entriesOf(backup);
    Map<String, String> after = entriesOf(home.resolve("again.zip"));
    assertThat(before)
        .containsKeys(
            "keys/server.key", "keys/tls.pem", "files/" + PLAN, "tables/stored_body.jsonl");
    assertThat(before.keySet())
        .filteredOn(name -> !before.get(name).equals(after.get(name)))
        .containsExactlyInAnyOrder(
            "mcdata-backup.json",
            "tables/journal.jsonl",
            "tables/journal_head.jsonl",
            "tables/store_state.jsonl");
    assertThat(restored.files()).isOne();
    assertThat(restored.journal()).isInstanceOf(JournalAudit.Whole.class);
    try (ServerDatabase database = in.open(folder)) {
      database.commit(
          UUID.randomUUID(),
          () -> {
            database.site().put(user("ladder"));
            assertThat(database.site().entries()).containsExactly(user("medic"), user("ladder"));
            assertThat(database.journal().after(0, 9))
                .map(line -> line.entry().action())
                .containsExactly(JournalEntry.Action.LEFT, JournalEntry.Action.RESTORED);
            assertThat(database.objects().horizon())
                .isEqualTo(database.objects().lastChange())
                .isGreaterThan(ObjectStore.ERA);
          });
    }
    if (home.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      assertThat(Files.getPosixFilePermissions(backup))
          .isEqualTo(Files.getPosixFilePermissions(folder.resolve("server.key")))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
  }

  @Test
  void aSiteComesBackFromPostgresWithWhatWasAddedThere() throws IOException {
    Path shared = home.resolve("shared");
    Path back = home.resolve("back");
    ServerRestore.from(backup, shared, Home.POSTGRESQL.postgresOf(shared), GO_ON);
    try (ServerDatabase database = Home.POSTGRESQL.open(shared)) {
      database.commit(UUID.randomUUID(), () -> database.site().put(user("ladder")));
      database.dataFolder().backUp(home.resolve("out.zip"), 0, GO_ON);
    }

    assertThat(ServerRestore.from(home.resolve("out.zip"), back, null, GO_ON).journal())
        .isInstanceOf(JournalAudit.Whole.class);

    assertThat(back.resolve("tls.pem")).hasContent("the certificate");
    try (ServerDatabase database = ServerDatabase.open(back)) {
      assertThat(database.fileBodies().pathOf(PLAN)).hasContent("plan");
      database.commit(
          UUID.randomUUID(),
          () -> {
            database.site().put(user("pump"));
            assertThat(database.site().entries())
                .containsExactly(user("medic"), user("ladder"), user("pump"));
          });
    }
  }

  @Test
  void aRestoreIntoPostgresLeavesNoSiteIfItFailsAndNeverOverwritesOne() throws IOException {
    Postgres postgres = Home.POSTGRESQL.postgresOf(home);
    Path bad =
        forged(
            Manifest.FORMAT,
            ServerDatabase.SCHEMA.version(),
            "tables/store_state.jsonl",
            "[\"last_change\",\"horizon\"]\n[1,null]");
    assertThatThrownBy(() -> ServerRestore.from(bad, home.resolve("a"), postgres, GO_ON))
        .hasMessageContaining("does not fit");
    assertThat(SharedSite.existsIn(postgres)).isFalse();

    ServerRestore.from(backup, home.resolve("a"), postgres, GO_ON);
    assertThatThrownBy(() -> ServerRestore.from(backup, home.resolve("b"), postgres, GO_ON))
        .hasMessageContaining("never overwrites");
    assertThat(SharedSite.existsIn(postgres)).isTrue();
    assertThat(home.toFile().list()).containsExactlyInAnyOrder("a", "bad.zip");
  }

  @Test
  void olderDataInPostgresIsBackedUpBeforeItIsMigrated() throws IOException {
    Path folder = Files.createDirectories(home.resolve("old/server"));
    Files.writeString(folder.resolve("server.key"), KEY);
    try (SharedRestore old = new SharedRestore(Home.POSTGRESQL.postgresOf(folder))) {
      old.migratedTo(new Schema("db/server", 1), backup)
          .write(sql -> new SiteTable(() -> sql).put(user("medic")));
      old.adoptKeys(folder);
      old.finish();
    }

    try (ServerDatabase database = Home.POSTGRESQL.open(folder)) {
      database.read(() -> assertThat(database.files().all()).isEmpty());
    }

    Map<String, String> taken =
        entriesOf(home.resolve("old/backups").toFile().listFiles()[0].toPath());
    assertThat(taken.get("mcdata-backup.json")).contains("\"schema\":1,");
    assertThat(taken.get("tables/site_entry.jsonl")).contains("medic");
  }

  @Test
  void aSnapshotIgnoresLaterCommitsInEveryTableAndHoldsNoneUp() {
    try (Database database = Database.open(copy(), "server", ServerDatabase.SCHEMA)) {
      Runnable change = () -> database.write(sql -> sql.update("DELETE FROM stored_file"));
      Set<UUID> seen =
          database.snapshot(
              sql -> {
                CompletableFuture.runAsync(change).orTimeout(30, TimeUnit.SECONDS).join();
                return ServerBackup.filesListedIn(sql);
              });

      assertThat(seen).containsExactly(PLAN);
      assertThat(database.read(ServerBackup::filesListedIn)).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Home.class)
  void aFileThatIsPurgedDuringABackupIsInItAndGoesAfterwards(Home in) throws IOException {
    Path folder = home.resolve("server");
    ServerRestore.from(backup, folder, in.postgresOf(folder), GO_ON);
    Path target = home.resolve("running.zip");
    try (ServerDatabase database = in.open(folder)) {
      Runnable purge =
          () -> {
            database.commit(UUID.randomUUID(), () -> database.files().remove(PLAN));
            database.fileBodies().delete(PLAN);
          };

      assertThat(database.dataFolder().backUp(target, 0, purge)).isZero();
      assertThat(database.fileBodies().pathOf(PLAN)).doesNotExist();
    }
    assertThat(entriesOf(target)).containsEntry("files/" + PLAN, "plan");
    assertThat(entriesOf(target).get("tables/stored_file.jsonl")).contains(PLAN.toString());
  }

  @Test
  void aBackupThatWouldEatTheReserveLeavesTheEarlierOneAndALostFileIsCounted() throws IOException {
    Path folder = copy();
    Path target =
        Files.writeString(Files.createDirectory(home.resolve("out")).resolve("b.zip"), "earlier");
    try (ServerDatabase database = ServerDatabase.open(folder)) {
      assertThatThrownBy(() -> database.dataFolder().backUp(target, Long.MAX_VALUE, GO_ON))
          .isInstanceOf(Problem.class)
          .hasMessageContaining("reserve");
      assertThat(target).hasContent("earlier");
      assertThat(target.getParent().toFile().list()).hasSize(1);

      Files.delete(database.fileBodies().pathOf(PLAN));
      assertThat(database.dataFolder().backUp(target, 0, GO_ON)).isOne();
    }
  }

  @Test
  void anyChangedOrMissingByteIsNoticed() throws IOException {
    byte[] whole = Files.readAllBytes(backup);
    Path bad = home.resolve("bad.zip");
    for (int at = 0; at < whole.length; at += 37) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 1;
      assertRefused(Files.write(bad, flipped), "damaged");
      assertRefused(
          Files.write(bad, Arrays.copyOf(whole, at)), at < 48 ? "not a backup" : "cut short");
    }
    assertRefused(home.resolve("none.zip"), "no file");
    try (ZipOutputStream foreign = new ZipOutputStream(Files.newOutputStream(bad))) {
      foreign.putNextEntry(new ZipEntry("holiday.jpg"));
    }
    assertRefused(bad, "not a backup");
  }

  @Test
  void aRightChecksumDoesNotExcuseWrongContents() throws IOException {
    int schema = ServerDatabase.SCHEMA.version();
    assertRefused(forged(Manifest.FORMAT, schema + 1, "keys/a.key", ""), "newer version");
    assertRefused(forged(Manifest.FORMAT + 1, schema, "keys/a.key", ""), "newer version");
    for (String name :
        List.of(
            "../escaped",
            "keys/../../escaped.key",
            "/escaped",
            "keys/..\\escaped.key",
            "keys/server.mv.db")) {
      assertRefused(forged(Manifest.FORMAT, schema, name, ""), "no place in a backup");
    }
    assertRefused(
        forged(
            Manifest.FORMAT, schema, "tables/journal_head.jsonl", "[\"line\",\"hash\"]\n[1,null]"),
        "does not fit");
  }

  @Test
  void aRestoreNeverOverwrites() throws IOException {
    Path key =
        Files.writeString(
            Files.createDirectory(home.resolve("server")).resolve("server.key"), "mine");

    assertThatThrownBy(() -> ServerRestore.from(backup, key.getParent(), null, GO_ON))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("never overwrites");
    assertThat(key).hasContent("mine");
    assertThat(home.toFile().list()).containsExactly("server");
  }

  @Test
  void olderDataIsBackedUpBeforeItIsMigratedAndThatBackupRestores() throws IOException {
    Path folder = home.resolve("old/server");
    try (Database old = Database.open(folder, "server", new Schema("db/server", 1))) {
      old.write(
          sql ->
              sql.update(
                  "INSERT INTO parcel VALUES (7, 'NORMAL', 0, 0, 'SDS', 'text/plain', X'00ff', FALSE, '', 0)"));
    }
    Files.writeString(folder.resolve("server.key"), "the key");
    Path blocked = Files.createFile(home.resolve("old/backups"));
    byte[] before = Files.readAllBytes(folder.resolve("server.mv.db"));
    assertThatThrownBy(() -> ServerDatabase.open(folder)).hasMessageContaining("backup folder");
    assertThat(folder.resolve("server.mv.db")).hasBinaryContent(before);
    Files.delete(blocked);

    ServerDatabase.open(folder).close();

    Path taken = blocked.toFile().listFiles()[0].toPath();
    assertThat(entriesOf(taken).get("mcdata-backup.json")).contains("\"schema\":1,");
    ServerRestore.from(taken, home.resolve("server"), null, GO_ON);
    try (Database restored =
        Database.open(home.resolve("server"), "server", ServerDatabase.SCHEMA)) {
      assertThat(
              restored.<List<Bytes>>read(
                  sql ->
                      sql.list(
                          "SELECT * FROM parcel WHERE topic = ''", row -> row.bytes("content"))))
          .containsExactly(Bytes.of(new byte[] {0, -1}));
    }
  }

  private void assertRefused(Path archive, String cause) {
    assertThatThrownBy(() -> ServerRestore.from(archive, home.resolve("a/b/server"), null, GO_ON))
        .isInstanceOf(Problem.class)
        .hasMessageContaining(cause);
    assertThat(home.toFile().list()).isSubsetOf("bad.zip");
  }

  private Path forged(int format, int schema, String name, String content) throws IOException {
    Map<String, String> entries = entriesOf(backup);
    entries.remove("mcdata-backup.json");
    entries.put(name, content);
    Path target = home.resolve("bad.zip");
    try (ArchiveWriter out = new ArchiveWriter(target, 0, GO_ON)) {
      out.begin(new Manifest(format, "9", NOON, schema, List.of()));
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        out.text(entry.getKey()).write(entry.getValue().getBytes(UTF_8));
      }
      out.finish();
    }
    return target;
  }

  private Path copy() {
    try (Stream<Path> all = Files.walk(original.resolve("server"))) {
      for (Path path : all.toList()) {
        Files.copy(path, home.resolve(original.relativize(path)));
      }
      return home.resolve("server");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> entriesOf(Path archive) throws IOException {
    Map<String, String> entries = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        entries.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return entries;
  }

  private static SiteStore.StoredEntry user(String name) {
    return new SiteStore.StoredEntry(
        EntryKind.USER, name, AWKWARD, Bytes.of(new byte[] {0, -1}), Bytes.EMPTY);
  }
}
