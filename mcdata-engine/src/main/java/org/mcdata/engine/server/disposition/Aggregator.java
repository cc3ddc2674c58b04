package org.mcdata.engine.server.disposition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.delivery.Rank;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.MessageSignalling;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/**
 * Passes reports on to the sender, and to the third parties of the sender's profile. A group's are
 * collected for TDC1, or until everyone has reported (TS 24.282 12.2.3).
 */
final class Aggregator {
  /** Keeps one notification near 15 KB, however large the group. */
  private static final int MAX_PER_NOTIFICATION = 100;

  private final Core core;
  private final SentMessageStore store;
  private final DeliveryQueue queue;

  Aggregator(Core core, SentMessageStore store, DeliveryQueue queue) {
    this.core = core;
    this.store = store;
    this.queue = queue;
  }

  /** The report is on disk already, so a crash before it is passed on only delays it. */
  void collect(Tally tally, SentMessageStore.StoredReport report) {
    boolean complete = tally.count(report);
    tally.collected.add(report);
    if (complete
        || tally.message.to() instanceof Target.ToUser
        || tally.collected.size() >= MAX_PER_NOTIFICATION) {
      passOn(tally);
    } else if (tally.collected.size() == 1) {
      tally.timer =
          core.scheduler().after(core.site().service().aggregation(), () -> passOn(tally));
    }
  }

  private void passOn(Tally tally) {
    tally.timer.cancel();
    List<SentMessageStore.StoredReport> reports = List.copyOf(tally.collected);
    tally.collected.clear();
    SentMessage message = tally.message;
    List<DeliveryQueue.Posting> postings = new ArrayList<>();
    postings.addAll(postings(message, message.sender(), reports));
    copies(message, reports)
        .forEach((party, theirs) -> postings.addAll(postings(message, party, theirs)));
    core.commits()
        .write(
            () -> {
              postings.forEach(DeliveryQueue.Posting::store);
              reports.forEach(store::markPassedOn);
            },
            () -> postings.forEach(DeliveryQueue.Posting::release));
  }

  /** A party that is listed only for delivery is not told of reading. */
  private Map<McDataId, List<SentMessageStore.StoredReport>> copies(
      SentMessage message, List<SentMessageStore.StoredReport> reports) {
    Optional<User> sender = core.site().user(message.sender());
    List<McDataId> ofDelivery =
        core.site().idsOf(sender.map(User::deliveredCopies).orElse(Set.of()));
    List<McDataId> ofReading = core.site().idsOf(sender.map(User::readCopies).orElse(Set.of()));
    Map<McDataId, List<SentMessageStore.StoredReport>> copies = new LinkedHashMap<>();
    for (McDataId party :
        Stream.concat(ofDelivery.stream(), ofReading.stream()).distinct().toList()) {
      for (SentMessageStore.StoredReport report : reports) {
        share(report.disposition(), ofDelivery.contains(party), ofReading.contains(party))
            .map(
                shared ->
                    new SentMessageStore.StoredReport(
                        report.messageKey(), report.author(), shared, report.at()))
            .ifPresent(copy -> copies.computeIfAbsent(party, key -> new ArrayList<>()).add(copy));
      }
    }
    copies.remove(message.sender());
    return copies;
  }

  private static Optional<Disposition> share(
      Disposition reported, boolean delivery, boolean reading) {
    if (reported == Disposition.STORED) {
      return Optional.of(reported).filter(stored -> delivery);
    }
    boolean delivered =
        delivery
            && (reported == Disposition.DELIVERED || reported == Disposition.DELIVERED_AND_READ);
    if (reading && reported.isRead()) {
      return Optional.of(delivered ? Disposition.DELIVERED_AND_READ : Disposition.READ);
    }
    return delivered ? Optional.of(Disposition.DELIVERED) : Optional.empty();
  }

  /** The server's own reports go apart, since the info body is what marks them. */
  private List<DeliveryQueue.Posting> postings(
      SentMessage message, McDataId to, List<SentMessageStore.StoredReport> reports) {
    return reports.stream()
        .collect(Collectors.partitioningBy(report -> report.disposition() == Disposition.STORED))
        .values()
        .stream()
        .filter(some -> !some.isEmpty())
        .map(some -> posting(message, to, some))
        .toList();
  }

  private DeliveryQueue.Posting posting(
      SentMessage message, McDataId to, List<SentMessageStore.StoredReport> reports) {
    MessageSignalling sds = message.signalling();
    McDataInfo info =
        McDataInfo.EMPTY
            .with(
                InfoField.DEPOSITED,
                reports.get(0).disposition() == Disposition.STORED ? true : null)
            .with(InfoField.CALLING_USER, reports.size() == 1 ? reports.get(0).author() : null)
            .with(InfoField.CALLED_PARTY, to.equals(message.sender()) ? null : message.sender())
            .with(
                InfoField.CALLING_GROUP,
                message.to() instanceof Target.ToGroup group ? group.id() : null);
    List<Part> parts =
        reports.stream()
            .map(
                report ->
                    new DispositionNotification(
                            report.disposition(),
                            report.at(),
                            sds.conversationId(),
                            sds.messageId(),
                            sds.application(),
                            report.author())
                        .toPart())
            .toList();
    return queue.prepare(
        new Contents(sds instanceof FdSignalling ? Service.FD : Service.SDS, info, parts),
        Rank.of(Urgency.NORMAL, 0),
        List.of(to));
  }
}
