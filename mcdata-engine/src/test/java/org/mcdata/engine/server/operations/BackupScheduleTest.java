package org.mcdata.engine.server.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.operations.Backup;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.model.operations.Health.Concern;
import org.mcdata.engine.server.MemoryFolder;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.journal.JournalEntry;

class BackupScheduleTest {
  private static final Duration EVERY = Duration.ofMinutes(20);
  private static final String SCHEDULE = "'backupSeconds': 1200, 'backupsKept': 2";

  private final Room room = new Room(new TestSite().service(SCHEDULE));
  private final MemoryFolder folder = room.storage().dataFolder();

  @BeforeEach
  void lasting() {
    folder.disposable = false;
  }

  @Test
  void theScheduleOutlastsARestartAndRotatesOnlyItsOwn() throws IOException {
    Instant first = room.now().plus(BackupKeeper.SETTLE);
    assertThat(health().backups().next()).isEqualTo(first);
    room.pass(BackupKeeper.SETTLE.plusMinutes(1));
    Path notes = Files.writeString(folder.path().resolve("backups/mcdata-notes.zip"), "");
    for (int i = 0; i < 5; i++) {
      assertThat(room.post("admin", "/api/v1/backups", "").status).isEqualTo(202);
    }
    room.restart();
    assertThat(health().backups().next()).isEqualTo(first.plus(EVERY));

    room.pass(EVERY.multipliedBy(2));

    assertThat(times(Backup.Occasion.SCHEDULED))
        .containsExactly(first.plus(EVERY).plus(EVERY), first.plus(EVERY));
    assertThat(times(Backup.Occasion.MANUAL)).hasSize(BackupKeeper.MANUAL_KEPT);
    assertThat(notes).exists();
    assertThat(room.journal(JournalEntry.Action.BACKED_UP))
        .map(JournalEntry::actor)
        .hasSize(8)
        .containsOnly(null, id("admin"));
    assertThat(health().warnings()).isEmpty();
  }

  @Test
  void aFailureDeletesNothingAndShowsUntilABackupSucceeds() {
    room.pass(BackupKeeper.SETTLE);
    folder.duringBackup =
        () -> {
          throw new Problem("The share is gone: mount it.");
        };
    room.pass(EVERY.multipliedBy(2).plusMinutes(1));

    assertThat(concerns()).containsExactly(Concern.BACKUP_FAILED, Concern.BACKUP_OVERDUE);
    assertThat(health().warnings().get(0).text()).contains("The share is gone");
    assertThat(times(Backup.Occasion.SCHEDULED)).hasSize(1);
    assertThat(room.journal(JournalEntry.Action.BACKUP_FAILED)).hasSize(2);

    folder.duringBackup = () -> {};
    folder.missingFiles = 1;
    room.pass(BackupKeeper.RETRY);
    assertThat(concerns()).containsExactly(Concern.BACKUP_INCOMPLETE);
  }

  @Test
  void aBackupFromAWrongClockNeitherStopsTheScheduleNorPushesOutTheNewest() throws IOException {
    room.restart(new TestSite().service("'backupsKept': 1, 'backupFolder': 'share'"));
    Path share = Files.createDirectories(folder.path().resolve("share"));
    Files.writeString(share.resolve("mcdata-scheduled-29990101T000000Z.zip"), "");
    room.pass(BackupKeeper.SETTLE);

    assertThat(times(Backup.Occasion.SCHEDULED)).containsExactly(room.now());
  }

  @Test
  void noneIsMadeOfAnExerciseOrWhenTheyAreOffWhichAloneIsWarnedOf() {
    folder.disposable = true;
    room.pass(BackupKeeper.SETTLE);
    assertThat(concerns()).isEmpty();

    folder.disposable = false;
    room.restart(new TestSite().service("'backups': false"));
    room.pass(BackupKeeper.SETTLE);
    assertThat(concerns()).containsExactly(Concern.BACKUPS_OFF);
    assertThat(folder.path()).doesNotExist();
  }

  private Health health() {
    return room.get("admin", "/api/v1/health").as(Health.class);
  }

  private List<Concern> concerns() {
    return health().warnings().stream().map(Health.Warning::concern).toList();
  }

  private List<Instant> times(Backup.Occasion occasion) {
    return health().backups().kept().stream()
        .filter(backup -> backup.occasion() == occasion)
        .map(Backup::at)
        .toList();
  }
}
