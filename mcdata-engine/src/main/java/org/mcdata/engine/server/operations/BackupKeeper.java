package org.mcdata.engine.server.operations;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.operations.Backup;
import org.mcdata.engine.model.operations.Backups;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.site.BackupConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes backups one at a time, by the schedule or when asked. It answers from what it last saw in
 * their folder, which may be on a share that has stopped answering.
 */
public final class BackupKeeper {
  static final int MANUAL_KEPT = 3;

  /** A server that has just started has its users to take back first. */
  static final Duration SETTLE = Duration.ofMinutes(10);

  static final Duration RETRY = Duration.ofMinutes(15);

  private static final Logger LOG = LoggerFactory.getLogger(BackupKeeper.class);
  private static final Duration TICK = Duration.ofSeconds(1);

  /** A backup that is dated further ahead than this was made by a wrong clock. */
  private static final Duration AHEAD = Duration.ofMinutes(1);

  private static final int STOP_SECONDS = 10;

  private final Core core;
  private final DataFolder data;
  private final Disk disk;
  private Listing listing;
  private boolean looking;
  private Instant restingSince;
  private Duration rest = SETTLE;
  private Instant lastBegun = Instant.EPOCH;
  private @Nullable String running;
  private Backups.@Nullable Failure failure;
  private int missingFiles;
  private volatile boolean stopping;
  private volatile CompletableFuture<Boolean> offDisk = CompletableFuture.completedFuture(true);

  private record Listing(BackupFolder folder, List<Backup> kept) {}

  private record Made(Listing listing, int missingFiles) {}

  public BackupKeeper(Core core, DataFolder data, Disk disk) {
    this.core = core;
    this.data = data;
    this.disk = disk;
    listing = new Listing(folder(), List.of());
    restingSince = core.now();
    core.scheduler().execute(this::look);
    core.scheduler().every(TICK, this::tick);
  }

  /** From any thread. Abandons the backup that is running, and waits until it has let go. */
  public void stop() {
    stopping = true;
    offDisk.completeOnTimeout(false, STOP_SECONDS, TimeUnit.SECONDS).join();
  }

  Backups status() {
    look();
    return new Backups(folder().path().toString(), kept(), running, next().orElse(null), failure);
  }

  /** Of the last backup that this run of the server made. */
  int missingFiles() {
    return missingFiles;
  }

  boolean isFolderImpossible() {
    return config().folder().isPresent() && chosenFolder().isEmpty();
  }

  boolean isRunning() {
    return running != null;
  }

  Optional<Path> find(String name) {
    return kept().stream()
        .filter(backup -> backup.name().equals(name))
        .findFirst()
        .map(backup -> folder().path().resolve(backup.name()));
  }

  /** The actor is null for the schedule's. */
  void begin(@Nullable McDataId actor) {
    Backup.Occasion occasion = actor == null ? Backup.Occasion.SCHEDULED : Backup.Occasion.MANUAL;
    Instant second = core.now().truncatedTo(ChronoUnit.SECONDS);
    lastBegun =
        Collections.max(
            List.of(
                second, lastBegun.isAfter(second.plus(AHEAD)) ? second : lastBegun.plusSeconds(1)));
    String name = BackupFolder.nameOf(occasion, lastBegun);
    BackupFolder folder = folder();
    int kept = actor == null ? config().kept() : MANUAL_KEPT;
    long reserve = core.site().service().files().reserveBytes();
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    offDisk = done;
    running = name;
    disk.run(
            () -> {
              try {
                int missing = data.backUp(folder.prepare(name), reserve, this::checkpoint);
                folder.rotate(name, occasion, kept);
                return new Made(new Listing(folder, folder.list()), missing);
              } finally {
                done.complete(true);
              }
            })
        .whenComplete(
            (made, thrown) -> {
              running = null;
              if (thrown == null) {
                succeeded(actor, name, made);
              } else {
                failed(actor, name, requireNonNullElse(thrown.getCause(), thrown));
              }
            });
  }

  private void succeeded(@Nullable McDataId actor, String name, Made made) {
    listing = made.listing();
    missingFiles = made.missingFiles();
    failure = null;
    LOG.info("Backed up to {}", made.listing().folder().path().resolve(name));
    String remark = missingFiles == 0 ? "" : "files missing from the disk: " + missingFiles;
    core.journalSoon(
        new JournalEntry(core.now(), actor, JournalEntry.Action.BACKED_UP, name, remark));
  }

  private void failed(@Nullable McDataId actor, String name, Throwable thrown) {
    String cause =
        thrown instanceof Problem
            ? String.valueOf(thrown.getMessage())
            : "The backup failed unexpectedly: the server's log has the cause.";
    failure = new Backups.Failure(core.now(), cause);
    if (actor == null) {
      restingSince = core.now();
      rest = RETRY;
    }
    LOG.error("No backup was made. {}", cause, thrown);
    core.journalSoon(
        new JournalEntry(core.now(), actor, JournalEntry.Action.BACKUP_FAILED, name, cause));
  }

  private void checkpoint() {
    if (stopping) {
      throw new Problem("The server is stopping.");
    }
  }

  private void tick() {
    if (isDue()) {
      look()
          .thenRun(
              () -> {
                if (isDue()) {
                  begin(null);
                }
              });
    }
  }

  private boolean isDue() {
    return running == null && next().filter(due -> !due.isAfter(core.now())).isPresent();
  }

  /** It goes by the folder, so a restart neither skips a backup nor adds one. */
  private Optional<Instant> next() {
    if (!config().on() || data.isDisposable()) {
      return Optional.empty();
    }
    Instant notBefore = restingSince.plus(Collections.min(List.of(rest, config().every())));
    return Optional.of(
        kept().stream()
            .filter(
                backup ->
                    backup.occasion() == Backup.Occasion.SCHEDULED
                        && !backup.at().isAfter(core.now().plus(AHEAD)))
            .findFirst()
            .map(last -> last.at().plus(config().every()))
            .filter(due -> due.isAfter(notBefore))
            .orElse(notBefore));
  }

  /** Does not complete if an earlier look is still waiting for the folder. */
  private CompletableFuture<?> look() {
    if (looking) {
      return new CompletableFuture<>();
    }
    looking = true;
    Listing before = listing;
    BackupFolder folder = folder();
    return disk.run(() -> new Listing(folder, folder.list()))
        .whenComplete(
            (seen, thrown) -> {
              looking = false;
              // A backup that has ended meanwhile knows better.
              listing = thrown == null && listing.equals(before) ? seen : listing;
            });
  }

  private List<Backup> kept() {
    return listing.folder().equals(folder()) ? listing.kept() : List.of();
  }

  private BackupFolder folder() {
    return new BackupFolder(chosenFolder().orElse(data.path().resolve(BackupFolder.USUAL)));
  }

  /**
   * Empty also if this system allows no such name, which must not stop the server or its backups.
   */
  private Optional<Path> chosenFolder() {
    try {
      return config().folder().map(data.path()::resolve);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private BackupConfig config() {
    return core.site().service().backups();
  }
}
