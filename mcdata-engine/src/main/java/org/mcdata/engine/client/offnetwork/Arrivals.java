package org.mcdata.engine.client.offnetwork;

import static java.util.Objects.requireNonNull;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.support.Recent;
import org.mcdata.engine.wire.binary.Datagram;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.OffNetworkNotification;
import org.mcdata.engine.wire.binary.PeerMessage;

/**
 * Gives the program each message and offer once, and reports its delivery when it has been kept.
 * The program gets one at a time, so an alert never waits behind a flood.
 */
final class Arrivals {
  private static final Duration TFS3 = Duration.ofMillis(120);

  /** A copy that comes later than this is its sender's sign that the report was lost. */
  private static final Duration SAME_BURST = Duration.ofSeconds(1);

  static final int BURST = 500;
  private static final int PER_SECOND = 50;
  private static final int MAX_WAITING = 2_000;

  private final Air air;
  private final Neighbours neighbours;
  private final Departures departures;
  private final Allowance allowance;
  private final BiConsumer<ReceivedSds, ClientListener> program;
  private final Recent<Key, Seen> seen = new Recent<>();
  private final Map<Key, Arrival> unreported = new LinkedHashMap<>();

  /** Sources take turns, and urgent messages go first. */
  private final Map<Lane, Deque<Arrival>> lanes = new LinkedHashMap<>();

  private int waiting;
  private boolean giving;

  private record Key(McDataId sender, UUID messageId) {
    static Key of(ReceivedSds message) {
      return new Key(message.from(), message.sds().messageId());
    }
  }

  private enum Stage {
    WAITING,
    KEPT,
    NOT_KEPT
  }

  private record Seen(Stage stage, Instant at) {}

  private record Lane(InetSocketAddress source, boolean urgent) {}

  private record Arrival(ReceivedSds message, InetSocketAddress from) {}

  Arrivals(
      Air air,
      Neighbours neighbours,
      Departures departures,
      BiConsumer<ReceivedSds, ClientListener> program) {
    this.air = air;
    this.neighbours = neighbours;
    this.departures = departures;
    this.program = program;
    allowance = new Allowance(air.scheduler, BURST, PER_SECOND);
  }

  void onMessage(McDataId sender, Sds sds, InetSocketAddress from) {
    Arrival arrival = new Arrival(new ReceivedSds(sender, sds, true), from);
    Key key = Key.of(arrival.message());
    Optional<Seen> before = seen.find(key).filter(known -> known.stage() != Stage.NOT_KEPT);
    Lane lane = new Lane(Allowance.sourceOf(from), sds.isUrgent());
    if (!air.rules.admits(sender, sds)) {
      air.drop(Reach.Drop.REFUSED);
    } else if (before.isPresent()) {
      air.drop(Reach.Drop.REPEATED);
      if (before.get().stage() == Stage.KEPT && !air.isWithin(SAME_BURST, before.get().at())) {
        seen.put(key, new Seen(Stage.KEPT, air.now()));
        confirm(arrival);
      }
    } else if (hasRoomIn(lane) && allowance.take(from, 1)) {
      neighbours.heard(sender, from);
      seen.put(key, new Seen(Stage.WAITING, air.now()));
      lanes.computeIfAbsent(lane, any -> new ArrayDeque<>()).add(arrival);
      waiting++;
      giveNext();
    } else {
      air.drop(Reach.Drop.FLOOD);
    }
  }

  CompletableFuture<Outcome> read(ReceivedSds message) {
    if (!message.sds().reports().wantsRead()) {
      return CompletableFuture.completedFuture(Outcomes.ACCEPTED);
    }
    Arrival fresh = unreported.remove(Key.of(message));
    return fresh == null
        ? departures.report(notification(message, Disposition.READ), message.from())
        : answer(fresh, notification(message, Disposition.DELIVERED_AND_READ));
  }

  /** Sends the reports that wait for TFS3. */
  void flush() {
    List.copyOf(unreported.keySet()).forEach(this::reportDelivery);
  }

  /** However many others are waiting, a source may have one. */
  private boolean hasRoomIn(Lane lane) {
    Deque<Arrival> own = lanes.get(lane);
    return own == null ? lanes.size() < MAX_WAITING : own.size() < BURST && waiting < MAX_WAITING;
  }

  private void giveNext() {
    if (giving || lanes.isEmpty()) {
      return;
    }
    Lane lane =
        lanes.keySet().stream()
            .filter(Lane::urgent)
            .findFirst()
            .orElse(lanes.keySet().iterator().next());
    Deque<Arrival> own = requireNonNull(lanes.remove(lane));
    Arrival next = own.remove();
    if (!own.isEmpty()) {
      lanes.put(lane, own);
    }
    waiting--;
    giving = true;
    if (next.message().sds().reports() == DispositionRequest.DELIVERY_AND_READ) {
      // Before the program sees it, since it may mark it as read at once.
      unreported.put(Key.of(next.message()), next);
    }
    air.give(listener -> program.accept(next.message(), listener), kept -> given(next, kept));
  }

  private void given(Arrival arrival, boolean kept) {
    Key key = Key.of(arrival.message());
    seen.put(key, new Seen(kept ? Stage.KEPT : Stage.NOT_KEPT, air.now()));
    if (!kept) {
      unreported.remove(key);
    } else if (arrival.message().sds().reports() == DispositionRequest.DELIVERY_AND_READ) {
      air.scheduler.after(TFS3, () -> reportDelivery(key));
    } else {
      confirm(arrival);
    }
    giving = false;
    air.scheduler.execute(this::giveNext);
  }

  private void reportDelivery(Key key) {
    Optional.ofNullable(unreported.remove(key)).ifPresent(this::confirm);
  }

  private void confirm(Arrival arrival) {
    Sds sds = arrival.message().sds();
    if (sds.file().isPresent()) {
      air.repeat(
          new PeerMessage.FileAnswer(air.rules.self(), sds.messageId(), Disposition.DELIVERED),
          List.of(arrival.from()));
    } else if (sds.reports().wantsDelivery()) {
      answer(arrival, notification(arrival.message(), Disposition.DELIVERED));
    }
  }

  private CompletableFuture<Outcome> answer(Arrival arrival, Datagram datagram) {
    return air.repeat(datagram, neighbours.replyTo(arrival.message().from(), arrival.from()));
  }

  private OffNetworkNotification notification(ReceivedSds message, Disposition disposition) {
    Sds sds = message.sds();
    return new OffNetworkNotification(
        new DispositionNotification(
            disposition,
            air.now(),
            sds.conversationId(),
            sds.messageId(),
            sds.application(),
            air.rules.self()));
  }
}
