package org.mcdata.engine.model.operations;

import java.time.Instant;

/** An archive in the server's backup folder. It holds all that was accepted before its time. */
public record Backup(String name, Occasion occasion, Instant at, long bytes) {
  /** Why it was made. Each kind is rotated apart, so that one cannot push out another. */
  public enum Occasion {
    SCHEDULED,
    MANUAL,
    UPGRADE
  }
}
