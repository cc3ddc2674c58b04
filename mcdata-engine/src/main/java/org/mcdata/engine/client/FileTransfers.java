package org.mcdata.engine.client;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.files.LocalFiles;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;

/**
 * Sending and receiving files (TS 23.282 7.5).
 *
 * <p>A file is offered by an {@link Sds} whose one payload is a {@link Payload.File}, so it has a
 * conversation, an urgency and reports as any message does. An offer comes to {@link
 * ClientListener#messageReceived}. If it is {@link Payload.File#mandatory} the program should
 * download it without asking. The client never writes a file that it was not told to.
 */
public interface FileTransfers {
  /**
   * The payload that offers a file. Blocks briefly on the disk.
   *
   * @throws Problem if it is not a file that can be read
   */
  static Payload.File describe(Path file) {
    return LocalFiles.describe(file);
  }

  /**
   * Uploads the file to the content server, and then offers it. It waits for the link and starts
   * again if that drops. The server drops repeats of the offer's message ID.
   */
  Transfer send(Sds offer, Path source);

  /** As {@link #send}, and the file's contents are kept in the user's message store. */
  Transfer sendAndKeep(Sds offer, Path source);

  /**
   * Sends the file over MSRP, so that recipients get it while it is still being sent. Those who are
   * away or undecided are offered it from the content server afterwards.
   *
   * @param bytesPerSecond the most that it may use, or 0 for no limit
   */
  Transfer stream(Sds offer, Path source, long bytesPerSecond);

  /**
   * Accepts the offer and fetches the file, by whichever route it comes. The target appears only
   * once the file is whole and its hash is right, and replaces any file there. Until then the data
   * is in the target's name plus {@code .part}, from which this or a later call resumes.
   */
  Transfer download(ReceivedSds offer, Path target);

  CompletableFuture<Outcome> reject(ReceivedSds offer);

  /** It can still be downloaded until it expires, and is on the {@link #deferred} list. */
  CompletableFuture<Outcome> defer(ReceivedSds offer);

  /** The offers that this user has neither fetched nor rejected. Fails if the link is down. */
  CompletableFuture<List<ReceivedSds>> deferred();

  /** Ends an offer of this user's, so that nobody else can fetch the file. */
  CompletableFuture<Outcome> withdraw(Sds offer);

  /**
   * Removes a file from the content server, as an authorised user may. Fails if the link is down.
   */
  CompletableFuture<Outcome> remove(ReceivedSds offer);
}
