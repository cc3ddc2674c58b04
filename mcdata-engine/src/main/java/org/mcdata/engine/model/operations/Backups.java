package org.mcdata.engine.model.operations;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The server's backups.
 *
 * @param folder where they are, on the server
 * @param kept the newest first
 * @param running the name of the one that is being written
 * @param next null if the schedule is off
 * @param failure null unless the last attempt failed
 */
public record Backups(
    String folder,
    List<Backup> kept,
    @Nullable String running,
    @Nullable Instant next,
    @Nullable Failure failure) {
  public Backups {
    kept = List.copyOf(kept);
  }

  /** The cause is a sentence, with the remedy. */
  public record Failure(Instant at, String cause) {}

  public Optional<Backup> last() {
    return kept.stream().findFirst();
  }
}
