package org.mcdata.console.gateway;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.IpLinks;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.IpLink;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;

/**
 * Keeps a gateway's link to its target. One that is lost is opened again, but never one that was
 * released: that would undo a dispatcher's decision.
 */
public final class Redialler {
  private static final int PAUSE_MILLIS = 1_000;

  private final Supplier<CompletableFuture<Outcome>> open;
  private final Executor later;
  private final Consumer<Refusal> refused;
  private boolean up;
  private boolean released;
  private boolean trying;
  private @Nullable Refusal last;

  /** {@code refused} hears each new reason why there is no link. */
  public Redialler(IpLinks links, Target to, Consumer<Refusal> refused) {
    this(() -> links.open(to), Redialler::afterAPause, refused);
  }

  Redialler(Supplier<CompletableFuture<Outcome>> open, Executor later, Consumer<Refusal> refused) {
    this.open = open;
    this.later = later;
    this.refused = refused;
  }

  public synchronized void dial() {
    if (!up && !released && !trying) {
      trying = true;
      open.get().whenComplete((outcome, serverAway) -> ended(outcome));
    }
  }

  /** For any link of the gateway. One that a dispatcher starts lifts an earlier release. */
  public synchronized void changed(IpLink link) {
    up = link.up();
    released = link.state() == IpLink.State.RELEASED || (released && !(link.own() && up));
    later.execute(this::dial);
  }

  private synchronized void ended(@Nullable Outcome outcome) {
    Refusal reason = outcome instanceof Outcome.Refused no ? no.reason() : null;
    if (reason != null && reason != last && !up) {
      refused.accept(reason);
    }
    last = reason;
    trying = false;
    released |= reason == Refusal.RELEASED;
    if (!(outcome instanceof Outcome.Accepted)) {
      later.execute(this::dial);
    }
  }

  /** The pause varies, or two gateways that call each other would always find the other busy. */
  private static void afterAPause(Runnable task) {
    long millis = ThreadLocalRandom.current().nextLong(PAUSE_MILLIS, 3 * PAUSE_MILLIS);
    CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS).execute(task);
  }
}
