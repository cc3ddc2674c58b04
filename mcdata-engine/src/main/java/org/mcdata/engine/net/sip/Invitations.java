package org.mcdata.engine.net.sip;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.Scheduler;

/**
 * What an incoming INVITE needs beyond other requests: it can be cancelled, and on UDP its answer
 * is repeated until the ACK comes (RFC 3261 9.2, 13.3.1.4, 17.2.1).
 */
final class Invitations {
  private final Scheduler scheduler;
  private final Map<Key, Open> open = new HashMap<>();
  private final Map<Key, Scheduler.Timer> repeating = new HashMap<>();

  /** Only whoever sent the INVITE can cancel or acknowledge it. */
  private record Key(InetSocketAddress source, String callId, long sequence) {
    static Key of(Flow flow, SipRequest request) {
      return new Key(flow.remote(), request.headers().required("Call-ID"), request.sequence());
    }

    static Key of(Exchange exchange) {
      return of(exchange.flow(), exchange.request());
    }
  }

  private record Open(Exchange exchange, Runnable cancelled) {}

  Invitations(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  void opened(Exchange invite) {
    open.put(Key.of(invite), new Open(invite, () -> {}));
  }

  void onCancel(Exchange invite, Runnable task) {
    open.computeIfPresent(Key.of(invite), (key, known) -> new Open(invite, task));
  }

  void cancel(Exchange cancel) {
    Open invite = open.get(Key.of(cancel));
    cancel.respond(invite == null ? SipResponse.of(481) : SipResponse.OK);
    if (invite != null) {
      invite.exchange().respond(SipResponse.of(487));
      invite.cancelled().run();
    }
  }

  /** The answer is null for a stranger, who must not be able to make this end send much. */
  void answered(Wire wire, Exchange invite, byte @Nullable [] answer, Runnable unacknowledged) {
    Key key = Key.of(invite);
    open.remove(key);
    if (answer != null && !wire.isConnection() && !repeating.containsKey(key)) {
      Instant until = scheduler.instant().plus(ClientTransactions.TIMEOUT);
      repeat(
          key,
          ClientTransactions.T1,
          () -> {
            boolean goesOn = scheduler.instant().isBefore(until);
            if (goesOn) {
              wire.write(answer);
            } else {
              unacknowledged.run();
            }
            return goesOn;
          });
    }
  }

  void acknowledged(Wire wire, SipRequest ack) {
    Optional.ofNullable(repeating.remove(Key.of(wire, ack))).ifPresent(Scheduler.Timer::cancel);
  }

  private void repeat(Key key, Duration interval, BooleanSupplier again) {
    repeating.put(
        key,
        scheduler.after(
            interval,
            () -> {
              repeating.remove(key);
              if (again.getAsBoolean()) {
                repeat(key, ClientTransactions.next(interval), again);
              }
            }));
  }
}
