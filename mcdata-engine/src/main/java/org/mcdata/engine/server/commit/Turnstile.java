package org.mcdata.engine.server.commit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.mcdata.engine.model.store.StoreRefusal;

/**
 * Lets slow work through to the writer a few at a time, so that no commit holds much of it and an
 * emergency never waits long. Work may refuse by throwing a {@link StoreRefusal} before it writes.
 */
public final class Turnstile {
  private static final int AT_ONCE = 3;

  private final Commits commits;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private int through;

  public Turnstile(Commits commits) {
    this.commits = commits;
  }

  public <T> CompletableFuture<T> read(Supplier<T> work) {
    return pass(false, work);
  }

  public <T> CompletableFuture<T> write(Supplier<T> work) {
    return pass(true, work);
  }

  private <T> CompletableFuture<T> pass(boolean writes, Supplier<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Supplier<Runnable> job =
        () -> {
          try {
            T value = work.get();
            return () -> result.complete(value);
          } catch (StoreRefusal refusal) {
            return () -> result.completeExceptionally(refusal);
          }
        };
    waiting.add(
        () -> {
          if (writes) {
            commits.write(job, Runnable::run);
          } else {
            commits.read(job, Runnable::run);
          }
          // Faulty work is dropped without a word, which only what comes after it can notice.
          commits.read(() -> true, after -> leave(result));
        });
    admit();
    return result;
  }

  private void leave(CompletableFuture<?> result) {
    through--;
    admit();
    if (!result.isDone()) {
      result.completeExceptionally(new IllegalStateException("the store could not do that work"));
    }
  }

  private void admit() {
    while (through < AT_ONCE && !waiting.isEmpty()) {
      through++;
      waiting.remove().run();
    }
  }
}
