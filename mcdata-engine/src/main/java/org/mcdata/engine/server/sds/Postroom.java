package org.mcdata.engine.server.sds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.delivery.Rank;
import org.mcdata.engine.server.disposition.Dispositions;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.disposition.SentMessageStore;

/**
 * Stores what has been accepted, in one commit: for the queue, for its reports, and in the message
 * store.
 */
public record Postroom(
    Core core,
    DeliveryQueue queue,
    SentMessageStore sent,
    Dispositions dispositions,
    Deposits deposits) {
  /** Remembers something that travels by another route, so that reports on it can be matched. */
  public void remember(Submission message, Audience audience) {
    long id =
        queue
            .prepare(
                message.contentsFor(audience.to(), true), Rank.of(Urgency.NORMAL, 0), List.of())
            .parcelId();
    SentMessage record = recordOf(id, message, audience, user -> true);
    core.commits().write(() -> sent.add(record), isNew -> {});
  }

  /** Deposits what was remembered, now that it has come whole. */
  public Rider.Change depositRemembered(Submission message, Audience audience) {
    Optional<Deposits.Pending> deposit = deposits.prepare(message, audience);
    McDataId sender = message.envelope().sender().id();
    return new Rider.Change(
        () ->
            deposit.ifPresent(
                pending ->
                    sent.find(sender, message.signalling().messageId()).stream()
                        .filter(
                            record ->
                                record.to().equals(audience.to())
                                    && record.storedAs() == SentMessage.NOT_STORED)
                        .forEach(
                            record -> {
                              long number = pending.reserve();
                              pending.store(number);
                              sent.setStoredAs(record.id(), number);
                            })),
        () -> deposit.ifPresent(pending -> sendToArrivals(message, audience, pending)));
  }

  /** A repeat is answered too, and changes nothing. */
  void accept(
      Submission message, Audience audience, Rank rank, Rider.Change change, Runnable answer) {
    Set<McDataId> listed = message.envelope().reporters();
    Predicate<McDataId> isAsked = member -> listed.isEmpty() || listed.contains(member);
    List<DeliveryQueue.Posting> postings = new ArrayList<>();
    postings.add(
        queue.prepare(
            message.contentsFor(audience.to(), true),
            rank,
            listed.isEmpty()
                ? audience.recipients()
                : audience.recipients().stream().filter(isAsked).toList()));
    if (!listed.isEmpty() && !listed.containsAll(audience.everyone())) {
      postings.add(
          queue.prepare(
              message.contentsFor(audience.to(), false),
              rank,
              audience.recipients().stream().filter(isAsked.negate()).toList()));
    }
    SentMessage record = recordOf(postings.get(0).parcelId(), message, audience, isAsked);
    Optional<Deposits.Pending> deposit = deposits.prepare(message, audience);
    Supplier<Optional<Runnable>> work =
        () -> {
          long number = deposit.map(Deposits.Pending::reserve).orElse(SentMessage.NOT_STORED);
          if (!sent.add(record.storedAs(number))) {
            return Optional.empty();
          }
          postings.forEach(DeliveryQueue.Posting::store);
          change.store().run();
          deposit.ifPresent(pending -> pending.store(number));
          return Optional.of(dispositions.deposited(record, audience.absent()));
        };
    (rank.urgency() == Urgency.NORMAL ? core.commits() : core.commits().urgent())
        .write(
            work,
            reporting -> {
              answer.run();
              if (reporting.isPresent()) {
                change.then().run();
                postings.forEach(DeliveryQueue.Posting::release);
                reporting.get().run();
                deposit.ifPresent(pending -> sendToArrivals(message, audience, pending));
              }
            });
  }

  /** They may have synchronised just before it was there. */
  private void sendToArrivals(Submission message, Audience audience, Deposits.Pending deposit) {
    List<McDataId> arrived = deposit.arrived();
    if (!arrived.isEmpty()) {
      queue.post(
          () -> {},
          message.contentsFor(audience.to(), true),
          Rank.of(message.envelope().marks().rank(), audience.priority()),
          arrived);
    }
  }

  private SentMessage recordOf(
      long id, Submission message, Audience audience, Predicate<McDataId> isAsked) {
    Set<McDataId> asked = new LinkedHashSet<>();
    Set<McDataId> unasked = new LinkedHashSet<>();
    for (McDataId user : audience.everyone()) {
      (isAsked.test(user) ? asked : unasked).add(user);
    }
    return new SentMessage(
        id,
        message.envelope().sender().id(),
        audience.to(),
        message.signalling(),
        core.now(),
        asked,
        unasked,
        SentMessage.NOT_STORED);
  }
}
