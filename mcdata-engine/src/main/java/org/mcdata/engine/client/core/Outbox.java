package org.mcdata.engine.client.core;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;

/**
 * Requests that must reach the server. Each is repeated, across lost links, until it has a final
 * answer. With a window of one they arrive in order.
 */
public final class Outbox implements SessionListener {
  private static final int MAX_WAITING = 100_000;
  private static final int MAX_SERVER_ERRORS = 10;
  private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(1);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(60);

  private final Scheduler scheduler;
  private final int window;
  private final NavigableSet<Item> waiting =
      new TreeSet<>(Comparator.comparingLong(item -> item.number));
  private final List<CompletableFuture<Void>> idleWatchers = new ArrayList<>();
  private @Nullable Session session;
  private long lastNumber;
  private int inFlight;
  private boolean paused;

  private static final class Item {
    private final long number;
    private final Function<Session, SipRequest> request;
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private int serverErrors;

    Item(long number, Function<Session, SipRequest> request) {
      this.number = number;
      this.request = request;
    }
  }

  public Outbox(Scheduler scheduler, int window) {
    this.scheduler = scheduler;
    this.window = window;
  }

  public CompletableFuture<Outcome> add(Function<Session, SipRequest> request) {
    return enqueue(++lastNumber, request);
  }

  /** Goes before all that waits, but for what was added in this way before. */
  public CompletableFuture<Outcome> addAhead(Function<Session, SipRequest> request) {
    return enqueue(Long.MIN_VALUE + ++lastNumber, request);
  }

  private CompletableFuture<Outcome> enqueue(long number, Function<Session, SipRequest> request) {
    if (waiting.size() >= MAX_WAITING) {
      return CompletableFuture.failedFuture(
          new Problem(
              MAX_WAITING
                  + " requests are waiting for the server already: wait until the link is back."));
    }
    Item item = new Item(number, request);
    waiting.add(item);
    pump();
    return item.outcome;
  }

  /** Completes once nothing more can go out. */
  public CompletableFuture<Void> whenIdle() {
    CompletableFuture<Void> idle = new CompletableFuture<>();
    idleWatchers.add(idle);
    pump();
    return idle;
  }

  @Override
  public void up(Session established) {
    session = established;
    pump();
  }

  @Override
  public void down() {
    session = null;
    pump();
  }

  private void pump() {
    while (session != null && !paused && inFlight < window && !waiting.isEmpty()) {
      send(session, requireNonNull(waiting.pollFirst()));
    }
    if (session == null || (inFlight == 0 && waiting.isEmpty())) {
      List<CompletableFuture<Void>> watchers = List.copyOf(idleWatchers);
      idleWatchers.clear();
      watchers.forEach(idle -> idle.complete(null));
    }
  }

  private void send(Session on, Item item) {
    SipRequest request;
    try {
      request = item.request.apply(on);
    } catch (IllegalArgumentException tooLarge) {
      item.outcome.complete(
          new Outcome.Refused(Refusal.TOO_LARGE, String.valueOf(tooLarge.getMessage())));
      return;
    }
    inFlight++;
    on.send(request)
        .thenAccept(
            response -> {
              inFlight--;
              answered(on, item, response);
              pump();
            });
  }

  private void answered(Session on, Item item, SipResponse response) {
    if (response.isSuccess()) {
      item.outcome.complete(new Outcome.Accepted());
    } else if (response.isLost()
        || response.isChallenge()
        || response.refusal() == Refusal.NOT_SIGNED_IN) {
      waiting.add(item);
      on.fail(LinkFailure.of("last request", response));
    } else if (response.status() == 503
        || (response.isTemporary() && ++item.serverErrors < MAX_SERVER_ERRORS)) {
      waiting.add(item);
      pause(response.retryAfter().orElse(SHORTEST_PAUSE));
    } else {
      item.outcome.complete(new Outcome.Refused(response.refusal(), response.describe()));
    }
  }

  private void pause(Duration asked) {
    if (!paused) {
      paused = true;
      scheduler.after(
          Collections.min(List.of(LONGEST_PAUSE, Collections.max(List.of(SHORTEST_PAUSE, asked)))),
          () -> {
            paused = false;
            pump();
          });
    }
  }
}
