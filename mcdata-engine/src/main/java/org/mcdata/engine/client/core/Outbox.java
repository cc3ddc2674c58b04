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
import org.mcdata.engine.net.sip.Refused;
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

  /** One try, by any route, which gives the answer as a MESSAGE would get it. */
  public interface Attempt {
    /** Stepping aside lets later requests go ahead, while this one waits for the server. */
    CompletableFuture<SipResponse> run(Session session, Runnable stepAside);
  }

  private static final class Item {
    private final long number;
    private final Attempt request;
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private int serverErrors;

    Item(long number, Attempt request) {
      this.number = number;
      this.request = request;
    }
  }

  public Outbox(Scheduler scheduler, int window) {
    this.scheduler = scheduler;
    this.window = window;
  }

  /** Cancelling the future takes the request back, unless it has gone. */
  public CompletableFuture<Outcome> add(Function<Session, SipRequest> request) {
    return attempt(bySip(request));
  }

  public CompletableFuture<Outcome> attempt(Attempt attempt) {
    return enqueue(++lastNumber, attempt);
  }

  /** Goes before all that waits, but for what was added in this way before. */
  public CompletableFuture<Outcome> addAhead(Function<Session, SipRequest> request) {
    return enqueue(Long.MIN_VALUE + ++lastNumber, bySip(request));
  }

  private static Attempt bySip(Function<Session, SipRequest> request) {
    return (on, stepAside) -> on.send(request.apply(on));
  }

  private CompletableFuture<Outcome> enqueue(long number, Attempt request) {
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
    while (session != null && !waiting.isEmpty() && mayGo(waiting.first())) {
      send(session, requireNonNull(waiting.pollFirst()));
    }
    if (session == null || (inFlight == 0 && waiting.isEmpty())) {
      List<CompletableFuture<Void>> watchers = List.copyOf(idleWatchers);
      idleWatchers.clear();
      watchers.forEach(idle -> idle.complete(null));
    }
  }

  /** What goes ahead has a place of its own, since a large message can hold the others for long. */
  private boolean mayGo(Item next) {
    return !paused && inFlight < (next.number < 0 ? window + 1 : window);
  }

  private void send(Session on, Item item) {
    if (item.outcome.isDone()) {
      return;
    }
    CompletableFuture<Void> outOfTheWay = new CompletableFuture<>();
    CompletableFuture<SipResponse> answer;
    try {
      answer = item.request.run(on, () -> outOfTheWay.complete(null));
    } catch (IllegalArgumentException tooLarge) {
      item.outcome.complete(
          new Outcome.Refused(Refusal.TOO_LARGE, String.valueOf(tooLarge.getMessage())));
      return;
    }
    inFlight++;
    outOfTheWay.thenRun(
        () -> {
          inFlight--;
          pump();
        });
    answer
        .exceptionally(Refused::answerTo)
        .thenAccept(
            response -> {
              answered(on, item, response);
              if (!outOfTheWay.complete(null)) {
                pump();
              }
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
        || response.refusal() == Refusal.TOO_MANY_TRANSACTIONS
        || (response.isTemporary() && ++item.serverErrors < MAX_SERVER_ERRORS)) {
      waiting.add(item);
      pause(response.retryAfter().orElse(SHORTEST_PAUSE));
    } else {
      item.outcome.complete(Outcomes.of(response));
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
