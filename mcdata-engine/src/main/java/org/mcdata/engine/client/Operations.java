package org.mcdata.engine.client;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import org.mcdata.engine.model.operations.Backup;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.model.operations.JournalFilter;
import org.mcdata.engine.model.operations.JournalPage;

/**
 * Watches over the server and backs it up, for a user who may configure it. A call fails with a
 * {@link org.mcdata.engine.model.Problem} if the server refuses it or the link is down.
 */
public interface Operations {
  /** Cheap enough to ask every few seconds. */
  CompletableFuture<Health> health();

  /**
   * For a user who may read the journal.
   *
   * @param before {@link JournalPage#NEWEST}, or the {@code next} of the page before
   * @param limit at most {@link JournalPage#MAX_LINES}
   */
  CompletableFuture<JournalPage> journal(JournalFilter filter, long before, int limit);

  /**
   * Makes a backup in the server's backup folder, and completes when it is whole, which may take
   * minutes. Messages and alarms go on meanwhile.
   */
  CompletableFuture<Backup> backUp();

  /**
   * Copies a backup to this machine. The file appears once it is whole, replaces any of that name,
   * and can be read only by its owner. Cancelling the future abandons it.
   *
   * @param progress hears, on a thread that must not be blocked, how many bytes have come
   */
  CompletableFuture<Path> download(Backup backup, Path target, LongConsumer progress);

  /**
   * Saves a ZIP file of the server's logs, health, versions, threads and configuration, as {@link
   * #download} does. It has no message text and no secret.
   */
  CompletableFuture<Path> saveSupportBundle(Path target);
}
