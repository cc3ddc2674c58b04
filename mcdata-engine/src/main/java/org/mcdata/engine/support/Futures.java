package org.mcdata.engine.support;

import java.util.concurrent.CompletionException;

/** What {@code CompletableFuture} lacks. */
public final class Futures {
  private Futures() {}

  /** What was thrown, without the wrapping that a later stage gives it. */
  public static Throwable unwrap(Throwable failure) {
    return failure instanceof CompletionException && failure.getCause() != null
        ? failure.getCause()
        : failure;
  }
}
