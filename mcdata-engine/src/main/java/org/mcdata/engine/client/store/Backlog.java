package org.mcdata.engine.client.store;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.support.Futures;
import org.mcdata.engine.wire.nms.Requests;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Fetches the lossless messages that went to the store while the user was away, or before they
 * joined a group (TS 23.282 7.4.2.13). Each loses its flag only once the program has kept it.
 */
public final class Backlog implements SessionListener {
  private static final Logger LOG = LoggerFactory.getLogger(Backlog.class);
  private static final Duration RETRY = Duration.ofSeconds(5);

  /** For what the queue gives up on while this device is signed in. */
  private static final Duration ANYWAY = Duration.ofHours(1);

  private final Scheduler loop;
  private final Predicate<ReceivedSds> wanted;
  private final Taker taker;
  private Set<McDataId> groups = Set.of();
  private @Nullable Session session;
  private Scheduler.Timer next = Scheduler.Timer.NONE;
  private boolean running;
  private boolean due;

  /** Hands a message to the program, and gives the answer that a server would have got. */
  public interface Taker {
    void take(Consumer<SipResponse> answer, ReceivedSds message, Session session);
  }

  /** What is not wanted stays for the user's other devices. */
  public Backlog(Scheduler loop, Predicate<ReceivedSds> wanted, Taker taker) {
    this.wanted = wanted;
    this.loop = loop;
    this.taker = taker;
  }

  /** Even a group that it had may have been without it for a moment. */
  public void affiliated(Set<McDataId> now) {
    groups = now;
    fetchSoon();
  }

  @Override
  public void up(Session established) {
    session = established.hasControlRoom() ? established : null;
    fetchSoon();
  }

  @Override
  public void down() {
    session = null;
    next.cancel();
  }

  private void fetchSoon() {
    due = true;
    if (!running && session != null) {
      next.cancel();
      running = true;
      due = false;
      Set<McDataId> targets = new HashSet<>(groups);
      targets.add(session.user());
      Criteria waiting = Criteria.ANY.flagged(Set.of(StoredObject.RECENT)).sentTo(targets);
      fetch(new StoreCalls(loop, session), Selection.oldest(waiting, Selection.MAX_PAGE))
          .whenCompleteAsync((done, failure) -> ended(failure), loop);
    }
  }

  private void ended(@Nullable Throwable failure) {
    running = false;
    if (failure != null && !(Futures.unwrap(failure) instanceof StoreRefusal)) {
      LOG.debug("The messages that wait in the store were not all fetched", failure);
      next = loop.after(RETRY, this::fetchSoon);
    } else if (due) {
      fetchSoon();
    } else if (session != null) {
      next = loop.after(ANYWAY, this::fetchSoon);
    }
  }

  private CompletableFuture<?> fetch(StoreCalls store, Selection selection) {
    return store
        .search(store.session().user(), selection)
        .thenCompose(
            page ->
                handOver(
                        page.objects().stream()
                            .filter(object -> object.received().filter(wanted).isPresent())
                            .toList(),
                        store)
                    .thenCompose(
                        all ->
                            page.hasMore()
                                ? fetch(store, selection.after(page)).thenApply(rest -> true)
                                : CompletableFuture.completedFuture(true)));
  }

  private CompletableFuture<?> handOver(List<StoredObject> objects, StoreCalls store) {
    if (objects.isEmpty()) {
      return CompletableFuture.completedFuture(true);
    }
    List<String> kept = new ArrayList<>();
    List<CompletableFuture<?>> answers = new ArrayList<>();
    for (StoredObject object : objects) {
      CompletableFuture<SipResponse> answer = new CompletableFuture<>();
      answers.add(answer.thenApply(given -> given.isSuccess() && kept.add(object.id())));
      taker.take(answer::complete, object.received().orElseThrow(), store.session());
    }
    return CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new))
        .thenCompose(
            answered ->
                store.bulk("bulkUpdate", new Requests.Bulk(kept, null, StoredObject.RECENT, false)))
        .thenRun(
            () -> {
              if (kept.size() < objects.size()) {
                throw new Problem("The program did not keep a message.");
              }
            });
  }
}
