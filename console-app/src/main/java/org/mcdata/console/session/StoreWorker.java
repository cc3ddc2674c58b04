package org.mcdata.console.session;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.store.console.ConsoleStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread on which the screen's work on the store runs, in order. */
final class StoreWorker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(StoreWorker.class);

  private static final Duration RETRY = Duration.ofSeconds(2);
  private static final Duration DRAIN = Duration.ofSeconds(10);

  private final ScheduledThreadPoolExecutor thread;
  private final ConsoleStore store;
  private final LiveState state;
  private final Executor screen;
  private final AtomicBoolean failing = new AtomicBoolean();

  StoreWorker(ConsoleStore store, LiveState state, Executor screen) {
    this.store = store;
    this.state = state;
    this.screen = screen;
    this.thread =
        new ScheduledThreadPoolExecutor(
            1, Background.daemons("console-store"), new ThreadPoolExecutor.DiscardPolicy());
    thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  /** The result, or the failure, arrives on the screen's thread. */
  <T> void read(
      Function<ConsoleStore, T> query, Consumer<T> onResult, Consumer<RuntimeException> onFailure) {
    thread.execute(
        () -> {
          try {
            T value = query.apply(store);
            screen.execute(() -> onResult.accept(value));
          } catch (RuntimeException e) {
            show(e);
            screen.execute(() -> onFailure.accept(e));
          }
        });
  }

  /** A failure is only shown to the user. */
  <T> void read(Function<ConsoleStore, T> query, Consumer<T> onResult) {
    read(query, onResult, shown -> {});
  }

  /** Completes, or fails, on the screen's thread. */
  CompletableFuture<Boolean> write(Consumer<ConsoleStore> change) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    read(
        unused -> {
          writeHere(change);
          return true;
        },
        done::complete,
        done::completeExceptionally);
    return done;
  }

  /** For a fact that would otherwise be lost: tries until the disk takes it. */
  void writeEventually(Consumer<ConsoleStore> change) {
    write(change)
        .whenComplete(
            (done, failure) -> {
              if (failure != null) {
                after(RETRY, () -> writeEventually(change));
              }
            });
  }

  /** Writes on the calling thread. A failure is shown to the user and thrown. */
  void writeHere(Consumer<ConsoleStore> change) {
    try {
      change.accept(store);
    } catch (RuntimeException e) {
      show(e);
      throw e;
    }
    if (failing.getAndSet(false)) {
      screen.execute(() -> state.setStoreProblem(""));
    }
  }

  Executor screen() {
    return screen;
  }

  void after(Duration delay, Runnable task) {
    thread.schedule(task, delay.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void show(RuntimeException failure) {
    if (!failing.getAndSet(true)) {
      LOG.error("The local store failed", failure);
      screen.execute(() -> state.setStoreProblem(Words.explain(failure)));
    }
  }

  /** Finishes the work that is due. It never interrupts, since H2 would close the file. */
  @Override
  public void close() {
    thread.shutdown();
    try {
      if (!thread.awaitTermination(DRAIN.toSeconds(), TimeUnit.SECONDS)) {
        LOG.warn("The local store is still busy");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
