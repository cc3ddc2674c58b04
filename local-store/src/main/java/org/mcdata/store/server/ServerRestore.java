package org.mcdata.store.server;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.stream.PrivateFiles;
import org.mcdata.engine.server.journal.JournalAudit;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.store.backup.Archive;
import org.mcdata.store.backup.Manifest;
import org.mcdata.store.jdbc.Counter;
import org.mcdata.store.jdbc.Database;
import org.mcdata.store.jdbc.Schema;
import org.mcdata.store.jdbc.Sql;
import org.mcdata.store.jdbc.Table;
import org.mcdata.store.jdbc.Transactor;
import org.mcdata.store.postgres.Postgres;

/**
 * Makes a server's folder from a backup. It is built under another name, and renamed when whole.
 */
public final class ServerRestore {
  private static final Pattern ENTRY =
      Pattern.compile(
          ServerBackup.TABLES
              + "\\w+\\.jsonl|"
              + ServerBackup.KEYS
              + ServerBackup.KEY_NAME
              + '|'
              + ServerBackup.FILES
              + FileFolder.BODY);
  private static final int MAX_NAME_SHOWN = 80;
  private static final Instant FIRST_ERA = Instant.parse("2026-01-01T00:00:00Z");

  private final Archive archive;
  private final Manifest manifest;
  private final @Nullable Postgres postgres;

  /**
   * What came back.
   *
   * @param at when the backup was made
   * @param objects the messages and events of the message store
   * @param missingFiles those that the database lists but the backup lacks
   */
  public record Restored(
      Instant at, long objects, int files, int missingFiles, JournalAudit.Verdict journal) {}

  private ServerRestore(Archive archive, Manifest manifest, @Nullable Postgres postgres) {
    this.postgres = postgres;
    this.archive = archive;
    this.manifest = manifest;
  }

  /**
   * Verifies the backup before it writes anything, and leaves nothing if it fails.
   *
   * @param given must be missing or empty
   * @param postgres takes the site if it is given, and the folder then gets only the keys
   * @param checkpoint runs often, and ends the work by throwing
   */
  public static Restored from(
      Path backup, Path given, @Nullable Postgres postgres, Runnable checkpoint) {
    Path folder = given.toAbsolutePath().normalize();
    try {
      requireVacant(folder);
      try (Archive archive = Archive.open(backup, checkpoint)) {
        ServerRestore restore =
            new ServerRestore(archive, archive.manifest(ServerDatabase.SCHEMA.version()), postgres);
        restore.checkNames();
        return restore.into(folder);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Problem(
          "The backup could not be restored into "
              + folder.getParent()
              + ": check that this account may write there, and that the disk has room.",
          e);
    }
  }

  private static void requireVacant(Path folder) throws IOException {
    boolean taken = Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> inside = Files.list(folder)) {
        taken = inside.findAny().isPresent();
      }
    }
    if (taken) {
      throw new Problem(
          "There is already data in "
              + folder
              + ", and a restore never overwrites any: choose another data folder, or stop the server and move that folder away.");
    }
  }

  private void checkNames() {
    Set<String> seen = new HashSet<>();
    for (String name : archive.names().toList()) {
      if (!ENTRY.matcher(name).matches() || !seen.add(name)) {
        throw archive.damaged(
            "the entry '"
                + name.substring(0, Math.min(name.length(), MAX_NAME_SHOWN))
                + "' has no place in a backup");
      }
    }
    if (!seen.contains(ServerBackup.KEYS + ServerBackup.KEY)) {
      throw archive.damaged("it lacks the server's key");
    }
  }

  private Restored into(Path folder) throws IOException {
    Path parent = requireNonNull(folder.getParent());
    List<Path> made =
        Stream.iterate(parent, above -> above != null && !Files.exists(above), Path::getParent)
            .toList();
    Path draft = parent.resolve("restoring-" + UUID.randomUUID());
    try {
      PrivateFiles.restrict(Files.createDirectories(draft));
      if (postgres == null && draft.toFile().getUsableSpace() < archive.bytes()) {
        throw new Problem(
            "The disk that holds "
                + parent
                + " has no room for the backup's "
                + (archive.bytes() / 1_000_000 + 1)
                + " MB: free some space, or choose another data folder.");
      }
      unpack(ServerBackup.KEYS, draft);
      if (postgres == null) {
        Restored restored = fill(draft);
        publish(draft, folder);
        return restored;
      }
      try (SharedRestore target = new SharedRestore(postgres)) {
        Restored restored = fill(target);
        target.adoptKeys(draft);
        publish(draft, folder);
        target.finish();
        return restored;
      }
    } finally {
      if (Files.exists(draft)) {
        try (Stream<Path> all = Files.walk(draft)) {
          all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        }
      }
      // These go only while they are empty.
      made.forEach(above -> above.toFile().delete());
    }
  }

  private static void publish(Path draft, Path folder) throws IOException {
    PrivateFiles.sync(draft);
    requireVacant(folder);
    Files.deleteIfExists(folder);
    Files.move(draft, folder);
    PrivateFiles.sync(requireNonNull(folder.getParent()));
  }

  private Restored fill(Path draft) throws IOException {
    Set<String> files =
        unpack(ServerBackup.FILES, Files.createDirectory(draft.resolve(ServerBackup.FILES)));
    try (Database database = Database.open(draft, ServerDatabase.NAME, recorded())) {
      database.write(this::load);
      database.pack();
    }
    try (Database database =
        Database.open(draft, ServerDatabase.NAME, ServerDatabase.SCHEMA, sql -> archive.path())) {
      return conclude(database, files);
    }
  }

  private Restored fill(SharedRestore target) {
    Transactor database = target.migratedTo(recorded(), archive.path());
    database.write(this::load);
    Set<String> files = new HashSet<>();
    for (String entry :
        archive.names().filter(name -> name.startsWith(ServerBackup.FILES)).toList()) {
      String id = entry.substring(ServerBackup.FILES.length());
      try (InputStream in = archive.read(entry)) {
        database.write(sql -> target.addFile(sql, UUID.fromString(id), in));
      } catch (IOException | UncheckedIOException e) {
        throw archive.damaged(entry + " cannot be unpacked");
      }
      files.add(id);
    }
    return conclude(target.migratedTo(ServerDatabase.SCHEMA, archive.path()), files);
  }

  private Schema recorded() {
    return new Schema(ServerDatabase.SCHEMA.location(), manifest.schema());
  }

  private Restored conclude(Transactor database, Set<String> files) {
    database.write(this::beginEra);
    return database.read(
        sql ->
            new Restored(
                manifest.at(),
                sql.first("SELECT COUNT(*) AS found FROM stored_body", row -> row.number("found"))
                    .orElseThrow(),
                files.size(),
                (int)
                    ServerBackup.filesListedIn(sql).stream()
                        .filter(id -> !files.contains(id.toString()))
                        .count(),
                JournalCheck.verify(sql, null)));
  }

  private Set<String> unpack(String prefix, Path into) throws IOException {
    Set<String> names = new HashSet<>();
    for (String entry : archive.names().filter(name -> name.startsWith(prefix)).toList()) {
      String name = entry.substring(prefix.length());
      Path target = PrivateFiles.restrict(Files.createFile(into.resolve(name)));
      try (InputStream in = archive.read(entry);
          FileChannel out = FileChannel.open(target, StandardOpenOption.WRITE)) {
        in.transferTo(Channels.newOutputStream(out));
        out.force(true);
      } catch (ZipException e) {
        throw archive.damaged(entry + " cannot be unpacked");
      }
      names.add(name);
    }
    PrivateFiles.sync(into);
    return names;
  }

  private void load(Sql sql) {
    List<Table> tables = Table.allIn(sql);
    if (archive.names().filter(name -> name.startsWith(ServerBackup.TABLES)).count()
        > tables.size()) {
      throw archive.damaged("it has tables that its schema does not");
    }
    for (Table table : tables) {
      String entry = ServerBackup.TABLES + table.name() + ServerBackup.TABLE_ENDING;
      try (InputStream in = archive.read(entry)) {
        table.load(in);
      } catch (JsonProcessingException | ZipException e) {
        throw archive.damaged(entry + " does not fit its table");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    Counter.restore(sql, manifest.counters());
  }

  /**
   * Devices may hold cursors and IDs from after the backup, which must not come round again. The
   * era follows the clock, so that two restores of one backup do not share theirs either.
   */
  private void beginEra(Sql sql) {
    Instant now = Instant.now();
    long last = new ChangeNumbers().last(sql);
    long era = Math.max(last / ObjectStore.ERA + 1, Duration.between(FIRST_ERA, now).toMinutes());
    long next = era * ObjectStore.ERA + last % ObjectStore.ERA;
    sql.update("UPDATE store_state SET last_change = ?, horizon = ?", next, next);
    sql.update("DELETE FROM tombstone");
    new JournalTable(() -> sql)
        .append(
            new JournalEntry(
                now,
                null,
                JournalEntry.Action.RESTORED,
                "the backup of " + manifest.at(),
                "written by version " + manifest.version()));
  }
}
