package org.mcdata.console.session;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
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
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.store.console.ConsoleStore;
import org.mcdata.store.console.KeptFile;
import org.mcdata.store.console.StoredMessage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The thread on which the screen's work on the store runs, in order. It also tells the screen what
 * changed, by reading it back a few times a second however many changes there were.
 */
final class StoreWorker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(StoreWorker.class);
  private static final Duration BATCH = Duration.ofMillis(50);

  /** The screen's time for its other work, between one set of changes and the next. */
  private static final Duration REST = Duration.ofMillis(150);

  private static final Duration RETRY = Duration.ofSeconds(2);
  private static final Duration DRAIN = Duration.ofSeconds(10);

  private record Identity(McDataId sender, UUID messageId) {}

  private final ScheduledThreadPoolExecutor thread;
  private final ConsoleStore store;
  private final LiveState state;
  private final Executor screen;
  private final Set<Target> conversations = new LinkedHashSet<>();
  private final Set<Identity> messages = new LinkedHashSet<>();
  private final AtomicBoolean failing = new AtomicBoolean();
  private boolean scheduled;
  private boolean arrived;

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

  /** Moves a message's file on, if it is at one of those stages, and lets the screen know. */
  Optional<StoredMessage> moveFile(
      ConsoleStore disk,
      StoredMessage message,
      Set<KeptFile.Stage> from,
      KeptFile.Stage to,
      String problem) {
    Optional<StoredMessage> moved = disk.files().move(message.seq(), from, to, problem);
    changed(message.from(), message.sds().messageId());
    return moved;
  }

  Executor screen() {
    return screen;
  }

  void after(Duration delay, Runnable task) {
    thread.schedule(task, delay.toMillis(), TimeUnit.MILLISECONDS);
  }

  synchronized void changed(Target conversation) {
    conversations.add(conversation);
    schedule();
  }

  synchronized void changed(McDataId sender, UUID messageId) {
    messages.add(new Identity(sender, messageId));
    schedule();
  }

  /** A message has come that the user has yet to read. */
  synchronized void arrived() {
    arrived = true;
    schedule();
  }

  private synchronized void schedule() {
    if (!scheduled) {
      scheduled = true;
      after(BATCH, this::refresh);
    }
  }

  /** The next waits until the screen has taken this one, so they cannot pile up before an alarm. */
  private void refresh() {
    read(
        unused -> readBack(),
        changes -> {
          after(REST, this::rested);
          state.apply(changes);
        },
        failure -> after(REST, this::rested));
  }

  private synchronized void rested() {
    scheduled = arrived || !conversations.isEmpty() || !messages.isEmpty();
    if (scheduled) {
      thread.execute(this::refresh);
    }
  }

  private LiveState.Changes readBack() {
    Set<Target> targets;
    List<Identity> identities;
    boolean news;
    synchronized (this) {
      news = arrived;
      arrived = false;
      targets = new LinkedHashSet<>(conversations);
      identities = List.copyOf(messages);
      conversations.clear();
      messages.clear();
    }
    List<StoredMessage> changed =
        identities.stream()
            .flatMap(id -> store.messages().find(id.sender(), id.messageId()).stream())
            .toList();
    changed.forEach(message -> targets.add(message.conversation()));
    return new LiveState.Changes(
        targets.stream().map(store.conversations()::of).toList(),
        changed,
        store.messages().countWaiting(),
        news);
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
