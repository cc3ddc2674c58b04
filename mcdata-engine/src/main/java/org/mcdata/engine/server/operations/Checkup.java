package org.mcdata.engine.server.operations;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.ServedCertificate;
import org.mcdata.engine.model.operations.Backups;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.model.operations.Health.Concern;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.delivery.QueueLoad;

/** Finds out how the server is doing, and what should be seen to. */
public final class Checkup {
  /** Files are refused at the reserve, so the warning comes this much earlier. */
  static final long DISK_MARGIN_BYTES = 1_000_000_000;

  private final Core core;
  private final Parts parts;
  private final Instant startedAt;

  /** What is looked at. */
  public record Parts(
      DataFolder data,
      Disk disk,
      Devices devices,
      DeliveryQueue queue,
      BackupKeeper backups,
      Supplier<Optional<ServedCertificate>> certificate) {}

  public Checkup(Core core, Parts parts) {
    this.core = core;
    this.parts = parts;
    startedAt = core.now();
  }

  /** Needs nothing of the database, so it also answers while that is out of order. */
  CompletableFuture<Health> health() {
    long reserve = core.site().service().files().reserveBytes();
    return parts.disk().run(() -> parts.data().disk(reserve)).thenApply(this::healthWith);
  }

  private Health healthWith(Health.Disk disk) {
    QueueLoad load = parts.queue().load();
    Backups backups = parts.backups().status();
    Optional<ServedCertificate> certificate = parts.certificate().get();
    List<Health.Warning> warnings = new ArrayList<>();
    BiConsumer<Concern, String> warn =
        (concern, text) -> warnings.add(new Health.Warning(concern, text));
    checkStorage(disk, load, warn);
    checkBackups(backups, warn);
    certificate.ifPresent(served -> checkCertificate(served, warn));
    warnings.sort(Comparator.comparing(Health.Warning::concern));
    List<McDataId> users =
        parts.devices().signedIn().stream().map(device -> device.user().id()).toList();
    return new Health(
        Version.CURRENT,
        core.now(),
        Duration.ofSeconds(Math.max(0, Duration.between(startedAt, core.now()).toSeconds())),
        users.size(),
        Set.copyOf(users).size(),
        new Health.Queues(
            load.owed(), load.recipients(), load.longest(), core.commits().load().waiting()),
        disk,
        certificate
            .map(
                served ->
                    new Health.Certificate(
                        served.info().subject(),
                        served.info().fingerprint().toString(),
                        served.info().notAfter(),
                        served.own()))
            .orElse(null),
        backups,
        warnings);
  }

  private void checkStorage(Health.Disk disk, QueueLoad load, BiConsumer<Concern, String> warn) {
    if (core.commits().isOutOfOrder()) {
      warn.accept(
          Concern.CANNOT_STORE,
          "The server cannot store anything, and is refusing messages: check its disk and its log.");
    } else if (core.commits().isCongested()) {
      warn.accept(
          Concern.CONGESTED,
          "The disk cannot keep up, so ordinary messages are being delayed: check what else is using it.");
    }
    if (disk.freeBytes() - DISK_MARGIN_BYTES < disk.reserveBytes()) {
      warn.accept(
          Concern.DISK_LOW,
          "The disk has %d MB free, and files and backups are refused at %d MB: free some space."
              .formatted(disk.freeBytes() / 1_000_000, disk.reserveBytes() / 1_000_000));
    }
    if (load.halfFull()) {
      warn.accept(
          Concern.QUEUE_LONG,
          "%d deliveries are waiting, %d of them for one user, and the queue is over half full: find out who is not signing in."
              .formatted(load.owed(), load.longest()));
    }
  }

  private void checkBackups(Backups backups, BiConsumer<Concern, String> warn) {
    if (backups.failure() != null) {
      warn.accept(Concern.BACKUP_FAILED, "The last backup failed. " + backups.failure().cause());
    }
    if (parts.backups().isFolderImpossible()) {
      warn.accept(
          Concern.BACKUP_FAILED,
          "This system allows no such name as the backup folder has, so backups go to "
              + backups.folder()
              + ": correct the setting.");
    }
    if (parts.backups().missingFiles() > 0) {
      warn.accept(
          Concern.BACKUP_INCOMPLETE,
          "The last backup lacks %d of the stored files, which are gone from the server's disk: keep the earlier backups."
              .formatted(parts.backups().missingFiles()));
    }
    Instant overdue = core.now().minus(core.site().service().backups().every().multipliedBy(2));
    if (backups.next() == null && !parts.data().isDisposable()) {
      warn.accept(
          Concern.BACKUPS_OFF,
          "Scheduled backups are off: turn them on, or run 'mcdata backup' regularly.");
    } else if (backups.next() != null
        && backups.last().filter(last -> last.at().isBefore(overdue)).isPresent()) {
      warn.accept(
          Concern.BACKUP_OVERDUE,
          "The newest backup is more than two of its intervals old: back up now.");
    }
  }

  private void checkCertificate(ServedCertificate served, BiConsumer<Concern, String> warn) {
    Instant end = served.info().notAfter();
    String day = LocalDate.ofInstant(end, ZoneOffset.UTC).toString();
    if (end.isBefore(core.now())) {
      warn.accept(Concern.CERTIFICATE_EXPIRED, "The certificate expired on " + day + ": renew it.");
    } else if (served.info().expiresSoon(core.now())) {
      warn.accept(
          Concern.CERTIFICATE_EXPIRING, "The certificate expires on " + day + ": renew it.");
    }
    served
        .renewalProblem()
        .ifPresent(
            problem ->
                warn.accept(
                    Concern.CERTIFICATE_EXPIRING,
                    "The renewed certificate is not in use. " + problem));
  }
}
