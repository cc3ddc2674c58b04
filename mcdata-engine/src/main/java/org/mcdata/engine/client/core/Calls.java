package org.mcdata.engine.client.core;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Declined;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.support.Futures;

/**
 * Carries the program's calls over to the loop, and fails those still open when the client ends.
 */
public final class Calls implements SessionListener {
  private final Scheduler loop;
  private final Callbacks callbacks;
  private final Supplier<URI> server;
  private final IdentityHashMap<CompletableFuture<?>, Boolean> unfinished = new IdentityHashMap<>();
  private final Set<Consumer<Problem>> endListeners = new HashSet<>();
  private CompletableFuture<Session> nextUp = new CompletableFuture<>();
  private @Nullable Session session;
  private @Nullable Problem ended;

  public Calls(Scheduler loop, Callbacks callbacks, Supplier<URI> server) {
    this.loop = loop;
    this.callbacks = callbacks;
    this.server = server;
  }

  public URI server() {
    return server.get();
  }

  public <T> CompletableFuture<T> onLoop(Supplier<CompletableFuture<T>> call) {
    return callbacks.relay(
        CompletableFuture.supplyAsync(() -> track(call), loop).thenCompose(result -> result));
  }

  /** For a call that is worth nothing late, and so does not wait for the link. */
  public <T> CompletableFuture<T> whileUp(Function<Session, CompletableFuture<T>> call) {
    return onLoop(
        () ->
            session == null
                ? CompletableFuture.failedFuture(
                    new Problem("The link to the server is down: try again when it is back."))
                : call.apply(session)
                    .exceptionallyCompose(
                        failure ->
                            CompletableFuture.failedFuture(
                                Futures.unwrap(failure) instanceof StoreRefusal refusal
                                    ? refusal
                                    : LinkFailure.of(failure, server()))));
  }

  /** An HTTP call whose answer says only whether it was taken. */
  public CompletableFuture<Outcome> tell(String method, String path, @Nullable Object document) {
    return call(method, path, document)
        .thenApply(answer -> Outcomes.ofHttp(answer.status(), answer.body()));
  }

  /**
   * One that gives a result, which is read on the listener's thread, or fails with {@link
   * Declined}.
   */
  public <T> CompletableFuture<T> ask(String method, String path, Object document, Class<T> type) {
    return call(method, path, document)
        .thenApplyAsync(
            answer -> {
              if (Outcomes.ofHttp(answer.status(), answer.body())
                  instanceof Outcome.Refused refused) {
                throw new Declined(
                    refused.reason(), "The server refused: " + refused.detail() + '.');
              }
              return answer.as(type);
            },
            callbacks);
  }

  private CompletableFuture<WebClient.Answer> call(
      String method, String path, @Nullable Object document) {
    return whileUp(
        on ->
            on.hasControlRoom()
                ? on.call((web, token) -> web.send(method, path, token, document))
                : CompletableFuture.failedFuture(
                    LinkFailure.fault(
                        "This server is another vendor's, and cannot be asked that.")));
  }

  /** On the loop. Empty while the link is down. */
  public Optional<Session> session() {
    return Optional.ofNullable(session);
  }

  /** On the loop. */
  public CompletableFuture<Session> whenUp() {
    return session == null ? nextUp : CompletableFuture.completedFuture(session);
  }

  /** On the loop, for work that must stop when the client ends. Gives the means to undo it. */
  public Runnable onEnd(Consumer<Problem> listener) {
    endListeners.add(listener);
    return () -> endListeners.remove(listener);
  }

  public void end(Problem reason) {
    ended = requireNonNullElse(ended, reason);
    List.copyOf(endListeners).forEach(listener -> listener.accept(reason));
    List.copyOf(unfinished.keySet()).forEach(future -> future.completeExceptionally(reason));
  }

  @Override
  public void up(Session established) {
    session = established;
    CompletableFuture<Session> waiting = nextUp;
    nextUp = new CompletableFuture<>();
    waiting.complete(established);
  }

  @Override
  public void down() {
    session = null;
  }

  private <T> CompletableFuture<T> track(Supplier<CompletableFuture<T>> call) {
    CompletableFuture<T> result =
        ended == null ? call.get().copy() : CompletableFuture.failedFuture(ended);
    unfinished.put(result, true);
    result.whenCompleteAsync((value, failure) -> unfinished.remove(result), loop);
    return result;
  }
}
