package org.mcdata.engine.server.disposition;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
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
  private static final Duration PURGE_SWEEP = Duration.ofSeconds(10);

  private final Core core;
  private final SentMessageStore store;
  private final DeliveryQueue queue;
  private final Aggregator aggregator;
  private final Tallies tallies;
  private final List<BiConsumer<SentMessage, SentMessageStore.StoredReport>> fileListeners =
      new ArrayList<>();

  /** Reads the store, and passes on what a crash interrupted. */
  public Dispositions(Core core, SentMessageStore store, DeliveryQueue queue) {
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
    core.scheduler().every(PURGE_SWEEP, this::purge);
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
    core.commits()
        .write(
            () ->
                store
                    .ofParcel(parcelId)
                    .map(message -> storeExpiry(message, parcelId, recipients, now)),
            expiry ->
                expiry
                    .filter(found -> !found.toPassOn().isEmpty())
                    .ifPresent(
                        found ->
                            tallies.find(
                                Tallies.Key.of(found.message()),
                                tally ->
                                    tally.ifPresent(known -> collect(known, found.toPassOn())))));
  }

  private record Expiry(SentMessage message, List<SentMessageStore.StoredReport> toPassOn) {}

  private Expiry storeExpiry(
      SentMessage message, long parcelId, List<McDataId> recipients, Instant now) {
    List<SentMessageStore.StoredReport> toPassOn = new ArrayList<>();
    for (McDataId recipient : recipients) {
      var report =
          new SentMessageStore.StoredReport(message.id(), recipient, Disposition.UNDELIVERED, now);
      if (message.wasFor(recipient)
          && message.parcelFor(recipient) == parcelId
          && store.addReport(report)) {
        if (message.asks(recipient)) {
          toPassOn.add(report);
        } else {
          store.markPassedOn(report);
        }
      }
    }
    return new Expiry(message, toPassOn);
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

  private void purge() {
    Instant limit = core.now().minus(core.site().service().history());
    tallies.forgetBefore(limit);
    core.commits().writeSoon(() -> store.purge(limit));
  }
}
