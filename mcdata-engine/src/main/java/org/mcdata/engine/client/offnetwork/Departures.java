package org.mcdata.engine.client.offnetwork;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.support.Recent;
import org.mcdata.engine.wire.binary.Datagram;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.OffNetworkNotification;
import org.mcdata.engine.wire.binary.OffNetworkSds;

/** Sends the user's messages and read reports, and takes the reports on what it has sent. */
final class Departures {
  private static final Duration RESEND = Duration.ofSeconds(5);
  private static final Duration RESEND_FOR = Duration.ofMinutes(10);
  private static final int MAX_WAITING = 10_000;

  private final Air air;
  private final Neighbours neighbours;
  private final List<Waiting> waiting = new ArrayList<>();
  private final Recent<UUID, Optional<Target>> sent = new Recent<>();
  private final Map<UUID, Unreported> unreported = new LinkedHashMap<>();
  private final Recent<Report, Boolean> reports = new Recent<>();
  private boolean busy;

  /**
   * One that is {@code inTurn} waits until the last has been repeated, so that loss cannot reorder
   * them.
   */
  private record Waiting(
      Datagram datagram, Target to, boolean inTurn, CompletableFuture<Outcome> done) {}

  private record Unreported(OffNetworkSds message, Instant since) {}

  Departures(Air air, Neighbours neighbours, Set<UUID> sentBefore) {
    this.air = air;
    this.neighbours = neighbours;
    sentBefore.forEach(id -> sent.put(id, Optional.empty()));
    neighbours.follow(this::pump);
  }

  void start() {
    air.every(RESEND, this::resend);
  }

  /** Nothing more begins. */
  void stop() {
    waiting.clear();
    unreported.clear();
  }

  CompletableFuture<Outcome> send(Sds sds) {
    Optional<Outcome> objection = air.rules.objectionTo(sds);
    if (objection.isPresent()) {
      return CompletableFuture.completedFuture(objection.get());
    }
    sent.put(sds.messageId(), Optional.of(sds.to()));
    return add(new OffNetworkSds(air.rules.self(), sds), sds.to(), !sds.isUrgent());
  }

  CompletableFuture<Outcome> report(OffNetworkNotification notification, McDataId to) {
    return add(notification, new Target.ToUser(to), false);
  }

  void onNotification(DispositionNotification said, InetSocketAddress from) {
    Optional<Target> target = sent.find(said.messageId()).flatMap(known -> known);
    // Some radios name the message's sender there, and some nobody.
    Optional<McDataId> author =
        Optional.ofNullable(said.author())
            .filter(named -> !named.equals(air.rules.self()))
            .or(() -> target.filter(Target.ToUser.class::isInstance).map(Target::id))
            .or(() -> neighbours.userAt(from.getAddress()))
            .filter(
                user ->
                    target.map(to -> air.rules.isAmong(user, to)).orElse(air.rules.knows(user)));
    if (sent.find(said.messageId()).isEmpty() || author.isEmpty()) {
      air.drop(Reach.Drop.REFUSED);
      return;
    }
    neighbours.heard(author.get(), from);
    unreported.remove(said.messageId());
    pass(author.get(), said.messageId(), said.disposition());
  }

  /** Gives the program each report once, with the time at which it came. */
  void pass(McDataId recipient, UUID message, Disposition disposition) {
    Report key = new Report(air.rules.self(), message, recipient, disposition, Instant.EPOCH);
    if (reports.find(key).orElse(false)) {
      air.drop(Reach.Drop.REPEATED);
      return;
    }
    reports.put(key, true);
    Report report = new Report(air.rules.self(), message, recipient, disposition, air.now());
    air.give(listener -> listener.reportsReceived(List.of(report)), kept -> reports.put(key, kept));
  }

  private CompletableFuture<Outcome> add(Datagram datagram, Target to, boolean inTurn) {
    if (waiting.size() >= MAX_WAITING && inTurn) {
      return CompletableFuture.completedFuture(Outcomes.refused(Refusal.RECIPIENT_QUEUE_FULL));
    }
    Waiting next = new Waiting(datagram, to, inTurn, new CompletableFuture<>());
    waiting.add(next);
    pump();
    return next.done();
  }

  private void pump() {
    for (Iterator<Waiting> all = waiting.iterator(); all.hasNext(); ) {
      Waiting next = all.next();
      List<InetSocketAddress> addresses =
          busy && next.inTurn() ? List.of() : addressesOf(next.to());
      if (!addresses.isEmpty()) {
        all.remove();
        transmit(next, addresses);
      }
    }
  }

  private void transmit(Waiting next, List<InetSocketAddress> addresses) {
    if (next.datagram() instanceof OffNetworkSds message
        && (next.to() instanceof Target.ToUser || message.sds().isUrgent())
        && message.sds().reports().wantsDelivery()) {
      unreported.put(message.sds().messageId(), new Unreported(message, air.now()));
    }
    busy |= next.inTurn();
    air.repeat(next.datagram(), addresses)
        .thenAccept(
            outcome -> {
              next.done().complete(outcome);
              if (next.inTurn()) {
                busy = false;
                pump();
              }
            });
  }

  /**
   * Its recipient may have walked out of reach a moment before, and a call for help must find
   * someone.
   */
  private void resend() {
    unreported.values().removeIf(late -> !air.isWithin(RESEND_FOR, late.since()));
    unreported.values().stream()
        .filter(late -> !air.isWithin(RESEND, late.since()))
        .forEach(late -> air.send(late.message(), addressesOf(late.message().sds().to())));
    pump();
  }

  private List<InetSocketAddress> addressesOf(Target to) {
    return to instanceof Target.ToGroup
        ? air.rules.addressOf(to.id()).stream().toList()
        : neighbours.addressesOf(to.id());
  }
}
