package org.mcdata.engine.client;

import java.util.concurrent.CompletableFuture;

/** A file on its way out or in. Any thread may use it. */
public interface Transfer {
  /** What it is doing. */
  enum State {
    /** For the link, for the other side, or to try again. */
    WAITING,
    /** The server has no capacity for it yet. */
    QUEUED,
    RUNNING,
    ENDED
  }

  /**
   * Accepted once the server has stored the offer, or the download is whole on disk. Fails with a
   * {@link Problem} if the local file cannot be read or written, or the client is closed.
   */
  CompletableFuture<Outcome> outcome();

  State state();

  long bytesDone();

  /** The outcome is then a refusal, {@code CANCELLED}. A download's partial file is deleted. */
  void cancel();
}
