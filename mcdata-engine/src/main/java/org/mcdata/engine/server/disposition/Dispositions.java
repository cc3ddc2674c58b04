package org.mcdata.engine.server.disposition;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.commit.Sweep;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.ResourceList;

/** Takes a recipient's report, matches it to a message that was sent to them, and stores it. */
public final class Dispositions implements DeliveryQueue.ExpiryListener {

  private final Core core;
  private final SentMessageStore store;
  private final DeliveryQueue queue;
  private final Aggregator aggregator;
  private final Tallies tallies;
  private final List<BiConsumer<SentMessage, SentMessageStore.StoredReport>> fileListeners =
      new ArrayList<>();

  private final SafetyNet net;

  /** The message store, for what the queue gives up on. */
  public interface SafetyNet {
    /**
     * Gives a test for the writer's thread, which passes if the message now waits in that user's
     * store.
     */
    Predicate<SentMessage> under(McDataId recipient);
  }

  /** Reads the store, and passes on what a crash interrupted. */
  public Dispositions(Core core, SentMessageStore store, DeliveryQueue queue, SafetyNet net) {
    this.net = net;
    this.core = core;
    this.store = store;
    this.queue = queue;
    tallies = new Tallies(core.commits(), store);
    aggregator = new Aggregator(core, store, queue);
    store.reportsNotPassedOn().stream()
        .collect(
            Collectors.groupingBy(
                SentMessageStore.StoredReport::messageKey, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (key, reports) ->
                store
                    .ofParcel(key)
                    .ifPresent(message -> collect(new Tally(message, List.of()), reports)));
    Sweep.start(core.scheduler(), core.commits(), this::purge);
  }

  public static boolean isReport(Request request) {
    return request.is("MESSAGE") && Signalling.isIn(request.body(), DispositionNotification.class);
  }

  /** Hears each report on a file, whether or not its sender asked for it. */
  public void onFileReport(BiConsumer<SentMessage, SentMessageStore.StoredReport> listener) {
    fileListeners.add(listener);
  }

  public void report(Request request) {
    McDataId target = request.info().get(InfoField.CALLING_GROUP).orElse(request.user().id());
    DispositionNotification notification =
        (DispositionNotification) Signalling.decode(request.part(MediaTypes.SIGNALLING));
    McDataId sender =
        ResourceList.singleIn(request.body())
            .orElseThrow(() -> new Refused(Refusal.NO_CALLED_PARTY));
    report(request.user().id(), sender, target, notification, request::respond);
  }

  /** The target is the message's group, or else the report's author. */
  public void report(
      McDataId author,
      McDataId sender,
      McDataId target,
      DispositionNotification notification,
      Consumer<SipResponse> answer) {
    tallies.find(
        new Tallies.Key(sender, notification.messageId(), target),
        found ->
            found
                .filter(
                    known ->
                        known.message.wasFor(author)
                            && known
                                .message
                                .signalling()
                                .conversationId()
                                .equals(notification.conversationId()))
                .ifPresentOrElse(
                    tally ->
                        take(
                            author, notification, tally, () -> answer.accept(SipResponse.ACCEPTED)),
                    () -> answer.accept(SipResponse.of(Refusal.UNKNOWN_MESSAGE))));
  }

  /** The sender learns of an expiry as UNDELIVERED, which otherwise never reaches a sender. */
  @Override
  public void expired(long parcelId, List<McDataId> recipients) {
    Instant now = core.now();
    Map<McDataId, Predicate<SentMessage>> nets = new LinkedHashMap<>();
    recipients.forEach(user -> nets.put(user, net.under(user)));
    core.commits()
        .write(
            () ->
                store.ofParcel(parcelId).map(message -> storeExpiry(message, parcelId, nets, now)),
            expiry -> expiry.ifPresent(found -> passOn(found.message(), found.toPassOn())));
  }

  /**
   * On the writer's thread: the message has gone to these users' stores, which counts as delivery
   * (TS 23.282 5.14). Gives what follows the commit.
   */
  public Runnable deposited(SentMessage message, List<McDataId> absent) {
    if (absent.isEmpty()) {
      return () -> {};
    }
    List<SentMessageStore.StoredReport> reports =
        absent.stream()
            .filter(message::asksForDelivery)
            .map(
                user ->
                    new SentMessageStore.StoredReport(
                        message.id(), user, Disposition.STORED, message.acceptedAt()))
            .toList();
    reports.forEach(store::addReport);
    return () -> passOn(message, reports);
  }

  private record Expiry(SentMessage message, List<SentMessageStore.StoredReport> toPassOn) {}

  private Expiry storeExpiry(
      SentMessage message,
      long parcelId,
      Map<McDataId, Predicate<SentMessage>> recipients,
      Instant now) {
    List<SentMessageStore.StoredReport> toPassOn = new ArrayList<>();
    recipients.forEach(
        (recipient, isCaught) -> {
          if (message.wasFor(recipient) && message.parcelFor(recipient) == parcelId) {
            boolean caught = isCaught.test(message);
            var report =
                new SentMessageStore.StoredReport(
                    message.id(),
                    recipient,
                    caught ? Disposition.STORED : Disposition.UNDELIVERED,
                    now);
            boolean isNew = store.addReport(report);
            if (isNew && (caught ? message.asksForDelivery(recipient) : message.asks(recipient))) {
              toPassOn.add(report);
            } else if (isNew) {
              store.markPassedOn(report);
            }
          }
        });
    return new Expiry(message, toPassOn);
  }

  private void passOn(SentMessage message, List<SentMessageStore.StoredReport> reports) {
    if (!reports.isEmpty()) {
      tallies.find(
          Tallies.Key.of(message), tally -> tally.ifPresent(known -> collect(known, reports)));
    }
  }

  private void take(
      McDataId author, DispositionNotification notification, Tally tally, Runnable accept) {
    var report =
        new SentMessageStore.StoredReport(
            tally.message.id(), author, notification.disposition(), notification.time());
    if (notification.disposition().isOfFile()) {
      fileListeners.forEach(listener -> listener.accept(tally.message, report));
    }
    if (notification.disposition() == Disposition.UNDELIVERED) {
      queue.putBack(tally.message.parcelFor(author), author, accept);
    } else if (!tally.message.wants(author, notification.disposition())) {
      accept.run();
    } else {
      core.commits()
          .write(
              () -> store.addReport(report),
              isNew -> {
                accept.run();
                if (isNew) {
                  aggregator.collect(tally, report);
                }
              });
    }
  }

  private void collect(Tally tally, List<SentMessageStore.StoredReport> reports) {
    reports.forEach(report -> aggregator.collect(tally, report));
  }

  private BooleanSupplier purge() {
    Instant limit = core.now().minus(core.site().service().history());
    tallies.forgetBefore(limit);
    return () -> store.purge(limit);
  }
}
