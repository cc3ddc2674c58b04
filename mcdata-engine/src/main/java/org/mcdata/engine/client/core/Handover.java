package org.mcdata.engine.client.core;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.SipResponse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gives the program what has come in, and tells the server 200 only once the program has kept it.
 */
public final class Handover {
  private static final Logger LOG = LoggerFactory.getLogger(Handover.class);

  private final Scheduler scheduler;
  private final Callbacks callbacks;
  private boolean open;

  public Handover(Scheduler scheduler, Callbacks callbacks, boolean open) {
    this.scheduler = scheduler;
    this.callbacks = callbacks;
    this.open = open;
  }

  /** Goes on, on the loop, with whether the program kept it. */
  public void give(
      Consumer<SipResponse> server, Consumer<ClientListener> call, Consumer<Boolean> then) {
    Consumer<Boolean> answer =
        kept -> {
          server.accept(kept ? SipResponse.OK : SipResponse.of(480));
          then.accept(kept);
        };
    if (!open) {
      answer.accept(false);
      return;
    }
    callbacks.tell(
        listener -> {
          boolean kept = keeps(listener, call);
          scheduler.execute(() -> answer.accept(kept));
        });
  }

  /** Takes no more. Completes on the loop, once all that was taken has been answered. */
  public CompletableFuture<Void> close() {
    open = false;
    return CompletableFuture.runAsync(() -> {}, callbacks).thenRunAsync(() -> {}, scheduler);
  }

  private static boolean keeps(ClientListener listener, Consumer<ClientListener> call) {
    try {
      call.accept(listener);
      return true;
    } catch (Problem declined) {
      LOG.info("Left with the server: {}", declined.getMessage());
    } catch (RuntimeException e) {
      LOG.error("The listener failed, so the server keeps what it was given", e);
    }
    return false;
  }
}
