package org.mcdata.engine.client.core;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.net.Scheduler;

/**
 * Carries the program's calls over to the loop, and fails those still open when the client ends.
 */
public final class Calls implements SessionListener {
  private final Scheduler loop;
  private final Callbacks callbacks;
  private final URI server;
  private final IdentityHashMap<CompletableFuture<?>, Boolean> unfinished = new IdentityHashMap<>();
  private final Set<Consumer<Problem>> endListeners = new HashSet<>();
  private CompletableFuture<Session> nextUp = new CompletableFuture<>();
  private @Nullable Session session;
  private @Nullable Problem ended;

  public Calls(Scheduler loop, Callbacks callbacks, URI server) {
    this.loop = loop;
    this.callbacks = callbacks;
    this.server = server;
  }

  public URI server() {
    return server;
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
                                LinkFailure.unwrap(failure) instanceof StoreRefusal refusal
                                    ? refusal
                                    : LinkFailure.of(failure, server))));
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
