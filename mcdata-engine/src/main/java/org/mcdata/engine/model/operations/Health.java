package org.mcdata.engine.model.operations;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the server is doing.
 *
 * @param at the server's own time
 * @param certificate null if the server speaks clear text
 * @param devices those signed in now
 * @param users those with at least one of these devices
 * @param warnings the gravest first, and empty when all is well
 */
public record Health(
    String version,
    Instant at,
    Duration uptime,
    int devices,
    int users,
    Queues queues,
    Disk disk,
    @Nullable Certificate certificate,
    Backups backups,
    List<Warning> warnings) {
  public Health {
    warnings = List.copyOf(warnings);
  }

  /**
   * What is waiting.
   *
   * @param deliveries messages, reports and offers that are owed, counted once for each recipient
   * @param recipients the users to whom they are owed
   * @param longest how many are owed to the user who is owed the most
   * @param writes work that waits for the disk
   */
  public record Queues(int deliveries, int recipients, int longest, int writes) {}

  /**
   * The disk that holds the data folder.
   *
   * @param reserveBytes what files and backups leave free for messages and alarms
   */
  public record Disk(long freeBytes, long totalBytes, long reserveBytes, long databaseBytes) {}

  /**
   * What the server shows to its clients.
   *
   * @param own whether the server made it itself
   */
  public record Certificate(String subject, String fingerprint, Instant expiresAt, boolean own) {}

  /** Something to see to, as a sentence with the cause and the remedy. */
  public record Warning(Concern concern, String text) {}

  /** The gravest first. */
  public enum Concern {
    CANNOT_STORE,
    CERTIFICATE_EXPIRED,
    DISK_LOW,
    CONGESTED,
    QUEUE_LONG,
    BACKUP_FAILED,
    BACKUP_INCOMPLETE,
    BACKUP_OVERDUE,
    CERTIFICATE_EXPIRING,
    BACKUPS_OFF
  }
}
