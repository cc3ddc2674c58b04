package org.mcdata.engine.server.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.server.commit.Turnstile;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the index in step with the store, and answers from it. Each answer reflects all that was
 * stored before it was asked for. Its futures complete on the rules thread.
 */
public final class SearchIndex {
  /** Past this, a search is told to come back rather than made to wait. */
  private static final int MAX_BEHIND = 50_000;

  private static final Logger LOG = LoggerFactory.getLogger(SearchIndex.class);
  private static final Duration POLL = Duration.ofMillis(500);
  private static final Duration COMMIT_EVERY = Duration.ofSeconds(30);
  private static final Duration RETRY = Duration.ofSeconds(10);

  private final Core core;
  private final ObjectStore store;
  private final Turnstile reads;
  private final Disk thread;
  private final LuceneIndex files;
  private final List<Consumer<BitSet>> listeners = new ArrayList<>();
  private final BitSet changed = new BitSet();
  private List<CompletableFuture<Void>> waiting = new ArrayList<>();
  private List<CompletableFuture<Void>> served = new ArrayList<>();
  private Instant failedAt = Instant.MIN;
  private Instant committedAt;
  private boolean open;
  private boolean running;
  private long mark;
  private long durableMark;
  private long last;
  private long horizon;

  /** The disk must run its work on one thread, in order. */
  public SearchIndex(Core core, ObjectStore store, Optional<Path> folder, Disk thread) {
    this.core = core;
    this.store = store;
    this.thread = thread;
    reads = new Turnstile(core.commits());
    files = new LuceneIndex(folder);
    committedAt = core.now();
    core.scheduler().every(POLL, this::tick);
  }

  /** Hears which accounts have changed, at most once for each poll. */
  public void listen(Consumer<BitSet> listener) {
    listeners.add(listener);
  }

  public CompletableFuture<Hits> search(
      Queries.Scope scope, Selection selection, Optional<Hits.Hit> after) {
    return ask(
        () ->
            files.byTime(
                Queries.objects(scope, selection.criteria()),
                selection.oldestFirst(),
                selection.maxEntries(),
                after));
  }

  /** An ID of 0 stands for the account's folders. */
  public CompletableFuture<Hits> changes(int account, Selection selection, long after) {
    return ask(
        () ->
            files.byChange(
                Queries.changes(account, selection.criteria(), after), selection.maxEntries()));
  }

  public CompletableFuture<Hits> expired(Queries.Age age, List<Hold> holds, int most) {
    return ask(() -> files.byTime(Queries.expired(age, holds), false, most, Optional.empty()));
  }

  public CompletableFuture<Hits> orphans(List<Hold> holds, int most) {
    return ask(() -> files.byTime(Queries.orphans(holds), false, most, Optional.empty()));
  }

  /** The changes up to here will never have to be read again. */
  public long durableMark() {
    return durableMark;
  }

  /** On the index's thread, once the rules have stopped. */
  public void close() {
    try {
      if (open) {
        files.commit();
      }
    } catch (IOException | RuntimeException e) {
      LOG.warn(
          "The search index was not saved, and will catch up at the next start: {}", e.toString());
    }
    files.abandon();
  }

  private CompletableFuture<Hits> ask(Disk.Work<Hits> question) {
    CompletableFuture<Void> caughtUp = new CompletableFuture<>();
    waiting.add(caughtUp);
    catchUp();
    return caughtUp.thenCompose(
        ready ->
            thread
                .run(question)
                .whenComplete(
                    (hits, failure) -> {
                      if (failure != null && failure.getCause() instanceof UncheckedIOException) {
                        fail(failure);
                      }
                    }));
  }

  private void tick() {
    catchUp();
    if (!changed.isEmpty()) {
      listeners.forEach(listener -> listener.accept(changed));
      changed.clear();
    }
  }

  /** Those who come during a round wait for the next, whose reading starts after they asked. */
  private void catchUp() {
    if (failedAt.plus(RETRY).isAfter(core.now())) {
      refuse("the search index cannot be written: check the server's disk");
    } else if (!running) {
      running = true;
      served = waiting;
      waiting = new ArrayList<>();
      whenOpen()
          .whenComplete(
              (ready, failure) -> {
                if (failure == null) {
                  follow(Long.MAX_VALUE);
                } else {
                  endRound(failure);
                }
              });
    }
  }

  private CompletableFuture<?> whenOpen() {
    return open
        ? CompletableFuture.completedFuture(true)
        : reads
            .read(store::lastChange)
            .thenCompose(latest -> thread.run(() -> files.open(latest)))
            .thenAccept(
                found -> {
                  open = true;
                  mark = found;
                  durableMark = found;
                });
  }

  private void follow(long goal) {
    long from = mark;
    reads
        .read(() -> Batch.read(store, from))
        .thenCompose(this::apply)
        .thenCompose(applied -> commitIfDue())
        .whenComplete(
            (done, failure) -> {
              if (failure == null && mark < Math.min(goal, last)) {
                // The numbers that a restore has skipped are no work.
                long taken = mark % ObjectStore.ERA;
                long behind = (last - mark) % ObjectStore.ERA;
                if (behind > MAX_BEHIND) {
                  refuse(
                      "the search index is being rebuilt, and is "
                          + 100 * taken / (taken + behind)
                          + "% done: try again shortly");
                }
                follow(Math.min(goal, last));
              } else {
                endRound(failure);
              }
            });
  }

  private CompletableFuture<?> apply(Batch batch) {
    last = batch.last();
    if (batch.upTo() == mark && batch.horizon() == horizon) {
      return CompletableFuture.completedFuture(true);
    }
    return thread
        .run(
            () -> {
              files.apply(batch);
              return batch.accounts();
            })
        .thenAccept(
            accounts -> {
              changed.or(accounts);
              mark = batch.upTo();
              horizon = batch.horizon();
            });
  }

  private CompletableFuture<?> commitIfDue() {
    if (mark == durableMark || committedAt.plus(COMMIT_EVERY).isAfter(core.now())) {
      return CompletableFuture.completedFuture(true);
    }
    committedAt = core.now();
    return thread.run(files::commit).thenAccept(committed -> durableMark = committed);
  }

  private void endRound(@Nullable Throwable failure) {
    List<CompletableFuture<Void>> ready = served;
    if (failure != null) {
      fail(failure);
    }
    running = false;
    served = new ArrayList<>();
    ready.forEach(waiter -> waiter.complete(null));
    if (!waiting.isEmpty()) {
      catchUp();
    }
  }

  /** It is opened afresh later, which finds any damage. */
  private void fail(Throwable failure) {
    LOG.error("The search index failed; messages are still stored and delivered", failure);
    open = false;
    failedAt = core.now();
    refuse("the search index cannot be written: check the server's disk");
  }

  private void refuse(String cause) {
    List<CompletableFuture<Void>> all = Stream.concat(served.stream(), waiting.stream()).toList();
    served.clear();
    waiting.clear();
    all.forEach(waiter -> waiter.completeExceptionally(new HttpRefusal(503, "unavailable", cause)));
  }
}
