package org.mcdata.engine.client.core;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.support.Futures;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the program's code one call at a time, in order, and never on a socket's thread. */
public final class Callbacks implements Executor {
  private static final Logger LOG = LoggerFactory.getLogger(Callbacks.class);
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "mcdata-listener");
            thread.setDaemon(true);
            return thread;
          });

  private final ClientListener listener;
  private final Executor threads;
  private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
  private volatile boolean silenced;

  public Callbacks(ClientListener listener) {
    this(listener, THREADS);
  }

  public Callbacks(ClientListener listener, Executor threads) {
    this.threads = threads;
    this.listener = listener;
  }

  public void tell(Consumer<ClientListener> call) {
    execute(
        () -> {
          if (!silenced) {
            call.accept(listener);
          }
        });
  }

  /** The same outcome, handed over in order with the listener's calls. */
  public <T> CompletableFuture<T> relay(CompletableFuture<T> internal) {
    CompletableFuture<T> relayed = new CompletableFuture<>();
    internal.whenCompleteAsync(
        (value, failure) -> {
          if (failure == null) {
            relayed.complete(value);
          } else {
            relayed.completeExceptionally(Futures.unwrap(failure));
          }
        },
        this);
    return relayed;
  }

  /** The listener hears no more. Futures still complete. */
  public void silence() {
    silenced = true;
  }

  @Override
  public synchronized void execute(Runnable task) {
    last =
        last.thenRunAsync(task, threads)
            .exceptionally(
                failure -> {
                  LOG.error("The client's listener failed", failure);
                  return null;
                });
  }
}
