package org.mcdata.engine.client.offnetwork;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Handover;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.udp.Medium;
import org.mcdata.engine.wire.binary.Datagram;

/** What the parts of a {@link Station} share: the link, the clock and the way to the program. */
final class Air {
  static final int PORT = 8809;

  /** TFS1 and TFS2. */
  private static final Duration GAP = Duration.ofMillis(40);

  /** CFS1 and CFS2. */
  private static final int COPIES = 5;

  final Scheduler scheduler;
  final Rules rules;
  final Callbacks callbacks;
  private final Medium medium;
  private final Handover handover;
  private final Map<Reach.Drop, Long> dropped = new EnumMap<>(Reach.Drop.class);
  private final IdentityHashMap<CompletableFuture<?>, Boolean> repeating = new IdentityHashMap<>();
  private final IdentityHashMap<CompletableFuture<?>, Boolean> owed = new IdentityHashMap<>();
  private boolean closed;

  Air(Scheduler scheduler, Rules rules, Callbacks callbacks, Medium medium) {
    this.scheduler = scheduler;
    this.rules = rules;
    this.callbacks = callbacks;
    this.medium = medium;
    handover = new Handover(scheduler, callbacks, true);
  }

  Instant now() {
    return scheduler.instant();
  }

  /** A clock that has been set back ends a wait, and does not lengthen it. */
  boolean isWithin(Duration time, Instant since) {
    return Duration.between(since, now()).abs().compareTo(time) < 0;
  }

  void send(Datagram datagram, Collection<InetSocketAddress> to) {
    if (!closed) {
      Bytes octets = datagram.encode();
      to.forEach(address -> medium.send(octets, address));
    }
  }

  /** Completes when the last copy has gone. */
  CompletableFuture<Outcome> repeat(Datagram datagram, Collection<InetSocketAddress> to) {
    CompletableFuture<Outcome> done = new CompletableFuture<>();
    repeating.put(done, true);
    repeat(datagram, to, COPIES, done);
    return done;
  }

  /** Runs now, and then until the link is closed. */
  void every(Duration period, Runnable task) {
    if (!closed) {
      scheduler.after(period, () -> every(period, task));
      task.run();
    }
  }

  /** Goes on, on the loop, with whether the program kept it. */
  void give(Consumer<ClientListener> call, Consumer<Boolean> then) {
    handover.give(noServer -> {}, call, then);
  }

  /** A program's call, which fails if the link is closed first. Any thread may make it. */
  <T> CompletableFuture<T> call(Supplier<CompletableFuture<T>> work) {
    return callbacks.relay(
        CompletableFuture.supplyAsync(
                () -> {
                  CompletableFuture<T> result =
                      closed ? CompletableFuture.failedFuture(ended()) : work.get();
                  owed.put(result, true);
                  result.whenComplete((value, failure) -> owed.remove(result));
                  return result;
                },
                scheduler)
            .thenCompose(result -> result));
  }

  void drop(Reach.Drop why) {
    dropped.merge(why, 1L, Long::sum);
  }

  Map<Reach.Drop, Long> dropped() {
    return dropped;
  }

  /** Gives the program no more, and completes once it has answered for all that it has. */
  CompletableFuture<?> stopGiving() {
    return handover.close();
  }

  CompletableFuture<?> whenQuiet() {
    return CompletableFuture.allOf(repeating.keySet().toArray(CompletableFuture<?>[]::new));
  }

  void close() {
    closed = true;
    medium.close();
    List.copyOf(owed.keySet()).forEach(result -> result.completeExceptionally(ended()));
  }

  private void repeat(
      Datagram datagram,
      Collection<InetSocketAddress> to,
      int left,
      CompletableFuture<Outcome> done) {
    send(datagram, to);
    if (left > 1) {
      scheduler.after(GAP, () -> repeat(datagram, to, left - 1, done));
    } else {
      repeating.remove(done);
      done.complete(Outcomes.ACCEPTED);
    }
  }

  private static Problem ended() {
    return new Problem("Off-network work ended before that was done.");
  }
}
