package org.mcdata.store.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.operations.Backup;
import org.mcdata.engine.server.operations.BackupFolder;
import org.mcdata.engine.server.operations.Version;
import org.mcdata.store.backup.ArchiveWriter;
import org.mcdata.store.backup.Manifest;
import org.mcdata.store.jdbc.Counter;
import org.mcdata.store.jdbc.Dialect;
import org.mcdata.store.jdbc.Schema;
import org.mcdata.store.jdbc.Sql;
import org.mcdata.store.jdbc.Table;
import org.mcdata.store.postgres.Postgres;
import org.slf4j.LoggerFactory;

/** Puts a server's tables, keys and files into one archive. */
public final class ServerBackup {
  static final String TABLES = "tables/";
  static final String TABLE_ENDING = ".jsonl";
  static final String KEYS = "keys/";
  static final String FILES = "files/";
  static final String KEY = "server.key";
  static final Pattern KEY_NAME = Pattern.compile("\\w[\\w.-]*\\.(key|pem|crt|p12)");

  /** The tables whose rows have a body in the folder of files. */
  private static final Set<String> LISTING_FILES = Set.of("stored_file", "kept_file");

  private final Path folder;
  private final Runnable checkpoint;

  /** Gives the work the database as it is at one instant. */
  interface Snapshots {
    Set<UUID> read(Function<Sql, Set<UUID>> work);
  }

  ServerBackup(Path folder, Runnable checkpoint) {
    this.folder = folder;
    this.checkpoint = checkpoint;
  }

  /**
   * Backs up a server that is not running, and changes nothing in its folder. If PostgreSQL is
   * given, the site is read there, and its server may be running.
   *
   * @param checkpoint runs often, and ends the work by throwing
   * @return how many files were listed in the database but are not on the disk
   */
  public static int of(Path folder, @Nullable Postgres postgres, Path target, Runnable checkpoint) {
    return SharedSite.inspect(
        folder,
        postgres,
        "stop it first, or back it up with --server URL --user NAME",
        sql -> {
          ServerDatabase.SCHEMA.refuseNewer(sql, folder.toString());
          if (postgres != null) {
            new SharedTables(postgres, sql).requireKey(folder);
          }
          return new ServerBackup(folder, checkpoint).write(work -> work.apply(sql), target, 0);
        });
  }

  /** A migration leaves the files alone, so a disk with no room for their copy does not stop it. */
  static Path beforeUpgrade(Path folder, Sql sql) {
    BackupFolder backups = new BackupFolder(folder.resolveSibling(BackupFolder.USUAL));
    Path target = backups.prepare(BackupFolder.nameOf(Backup.Occasion.UPGRADE, Instant.now()));
    new ServerBackup(folder, () -> {}).write(work -> work.apply(sql), target, 0, false);
    return target;
  }

  static Set<UUID> filesListedIn(Sql sql) {
    return Table.allIn(sql).stream()
        .map(Table::name)
        .filter(LISTING_FILES::contains)
        .flatMap(table -> sql.list("SELECT id FROM " + table, row -> row.uuid("id")).stream())
        .collect(Collectors.toSet());
  }

  /** The caller keeps files from being deleted meanwhile. Gives how many of them were missing. */
  int write(Snapshots database, Path target, long reserveBytes) {
    if (!Files.exists(folder.resolve(KEY))) {
      throw new Problem(
          "The key file "
              + folder.resolve(KEY)
              + " is missing, and a backup is useless without it: put it back from an earlier backup.");
    }
    return write(database, target, reserveBytes, true);
  }

  private int write(Snapshots database, Path target, long reserveBytes, boolean needsFiles) {
    try (ArchiveWriter out = new ArchiveWriter(target, reserveBytes, checkpoint)) {
      AtomicBoolean onDisk = new AtomicBoolean();
      Set<UUID> left =
          database.read(
              sql -> {
                onDisk.set(sql.dialect() == Dialect.H2);
                Set<UUID> listed = dump(sql, out, target);
                return onDisk.get()
                    ? listed
                    : copyChunks(new FileChunks(sql), listed, out, needsFiles);
              });
      copyKeys(out);
      // H2's snapshot ends before the files are copied: its file grows while that lasts.
      int missing = onDisk.get() ? copyFiles(left, out, needsFiles) : left.size();
      out.finish();
      return missing;
    } catch (IOException | UncheckedIOException e) {
      throw failed(target, e);
    }
  }

  /** Gives how many are missing. */
  private int copyFiles(Set<UUID> listed, ArchiveWriter out, boolean needed) throws IOException {
    Path bodies = folder.resolve(FILES);
    List<Path> present =
        listed.stream().map(id -> bodies.resolve(id.toString())).filter(Files::exists).toList();
    if (hasRoom(out, present.stream().mapToLong(body -> body.toFile().length()).sum(), needed)) {
      for (Path body : present) {
        out.copy(FILES + body.getFileName(), body);
      }
    }
    return listed.size() - present.size();
  }

  /** Gives those that are missing. */
  private static Set<UUID> copyChunks(
      FileChunks chunks, Set<UUID> listed, ArchiveWriter out, boolean needed) {
    Set<UUID> held = chunks.ids();
    if (hasRoom(out, chunks.bytes(), needed)) {
      for (UUID id : listed.stream().filter(held::contains).toList()) {
        try {
          chunks.copy(id, out.octets(FILES + id));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return listed.stream().filter(id -> !held.contains(id)).collect(Collectors.toSet());
  }

  private static boolean hasRoom(ArchiveWriter out, long bytes, boolean needed) {
    if (needed || out.hasRoom(2 * bytes)) {
      out.requireRoom(bytes);
      return true;
    }
    LoggerFactory.getLogger(ServerBackup.class).warn("The backup has no room for the files");
    return false;
  }

  private Set<UUID> dump(Sql sql, ArchiveWriter out, Path target) {
    try {
      out.begin(
          new Manifest(
              Manifest.FORMAT,
              Version.CURRENT,
              Instant.now(),
              Schema.versionIn(sql),
              Counter.allIn(sql)));
      for (Table table : Table.allIn(sql)) {
        table.dump(out.text(TABLES + table.name() + TABLE_ENDING));
      }
      return filesListedIn(sql);
    } catch (IOException e) {
      throw failed(target, e);
    }
  }

  private void copyKeys(ArchiveWriter out) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
        if (KEY_NAME.matcher(file.getFileName().toString()).matches()) {
          out.copy(KEYS + file.getFileName(), file);
        }
      }
    }
  }

  private Problem failed(Path target, Exception cause) {
    return new Problem(
        "The backup "
            + target
            + " could not be written: check that its folder exists, may be written to and has room, and that all of "
            + folder
            + " can be read.",
        cause);
  }
}
