package org.mcdata.engine.server.site;

import java.time.Duration;
import java.util.Optional;

/**
 * The backups that the server takes by itself.
 *
 * @param kept how many, before the oldest is deleted
 * @param folder empty for one in the data folder
 */
public record BackupConfig(boolean on, Duration every, int kept, Optional<String> folder) {
  static BackupConfig read(JsonFields json) {
    return new BackupConfig(
        json.flag("backups", true),
        json.seconds("backupSeconds", 1, Duration.ofDays(1)),
        json.integer("backupsKept", 1, 1_000, 7),
        json.label("backupFolder"));
  }
}
