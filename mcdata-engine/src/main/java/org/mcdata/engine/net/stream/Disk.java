package org.mcdata.engine.net.stream;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * Takes disk work off a loop, and brings the result back to it.
 *
 * @param threads where the work runs
 */
public record Disk(Executor loop, Executor threads) {
  private static final Executor SHARED =
      Executors.newCachedThreadPool(new DefaultThreadFactory("mcdata-disk", true));

  /** Work that may fail as a disk does. */
  public interface Work<T> {
    T run() throws IOException;
  }

  public static Disk beside(Executor loop) {
    return new Disk(loop, SHARED);
  }

  /** Fails with an {@link UncheckedIOException}. */
  public <T> CompletableFuture<T> run(Work<T> work) {
    return after(CompletableFuture.completedFuture(true), work)
        .whenCompleteAsync((result, failure) -> {}, loop);
  }

  /** Completes on the disk's thread, and runs whether or not the earlier work failed. */
  <T> CompletableFuture<T> after(CompletableFuture<?> earlier, Work<T> work) {
    return earlier.handleAsync(
        (result, failure) -> {
          try {
            return work.run();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        threads);
  }
}
