package org.mcdata.engine.server.sds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.commit.Writes;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.delivery.Rank;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.disposition.SentMessageStore;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.ResourceList;

/** Accepts a message: decides who gets it, stores it once, and only then answers 202. */
public final class ShortDataService {
  private final Core core;
  private final DeliveryQueue queue;
  private final SentMessageStore sent;
  private final EmergencyRules emergency;
  private final ParticipatingRules participating;
  private final ControllingRules controlling;
  private final Floods floods;

  public ShortDataService(
      Core core,
      Affiliations affiliations,
      EmergencyRules emergency,
      DeliveryQueue queue,
      SentMessageStore sent) {
    this.core = core;
    this.queue = queue;
    this.sent = sent;
    this.emergency = emergency;
    floods = new Floods(core.scheduler());
    participating = new ParticipatingRules(core.site());
    controlling = new ControllingRules(core.site(), affiliations, emergency);
  }

  public static boolean isUrgent(Request request) {
    return request.is("MESSAGE") && Indications.in(request.info()).isUrgent();
  }

  public void submit(Request request) {
    Submission message = Submission.read(request, emergency);
    if (!message.marks().isUrgent()) {
      decide(request, message);
      return;
    }
    // A repeat must not bring back an emergency that has been ended since.
    unlessRepeat(request, message, core.commits().urgent(), () -> decide(request, message));
  }

  private void decide(Request request, Submission message) {
    try {
      Audience audience = audience(request, message);
      if (message.marks().isUrgent()) {
        emergency.check(message.sender(), audience.to(), message.marks());
        emergency.onMessage(request.device(), audience.to(), message.marks(), message.position());
      }
      accept(request, message, audience);
    } catch (Refused refusal) {
      if (message.marks().isUrgent()) {

        message
            .target()
            .ifPresent(
                target ->
                    emergency.salvageAlert(
                        request.device(), target, message.marks(), message.position()));
        SipResponse answer =
            emergency.withTrueState(
                refusal.response(), message.sender(), message.sender().id(), message.target());
        core.commits().urgent().write(() -> {}, () -> request.respond(answer));
      } else {
        // A sender who never saw the first answer must not be told that a message in the queue
        // failed.
        unlessRepeat(request, message, core.commits(), () -> request.respond(refusal.response()));
      }
    }
  }

  private void unlessRepeat(Request request, Submission message, Writes commits, Runnable step) {
    commits.read(
        () ->
            sent.find(message.sender().id(), message.signalling().messageId()).stream()
                .anyMatch(earlier -> message.target().equals(Optional.of(earlier.to().id()))),
        isRepeat ->
            request
                .exchange()
                .guarding(isRepeat ? () -> request.respond(SipResponse.ACCEPTED) : step));
  }

  private Audience audience(Request request, Submission message) {
    String type =
        request
            .info()
            .get(InfoField.REQUEST_TYPE)
            .orElseThrow(() -> new Refused(Refusal.BODY_MISSING));
    participating.checkMayTransmit(message);
    switch (type) {
      case McDataInfo.ONE_TO_ONE_SDS -> {
        Audience direct = participating.oneToOne(message);
        Refused.unless(
            message.marks().isUrgent() || queue.hasRoomFor(direct.to().id()),
            Refusal.RECIPIENT_QUEUE_FULL);
        return direct;
      }
      case McDataInfo.GROUP_SDS -> {
        participating.checkFitsSignalling(message);
        return controlling.group(message);
      }
      default ->
          throw new MalformedException("the request type is neither one-to-one-sds nor group-sds");
    }
  }

  private void accept(Request request, Submission message, Audience audience) {
    Urgency own = message.marks().raisesAlert() ? Urgency.EMERGENCY : message.marks().urgency();
    Rank rank =
        Rank.of(
            Collections.max(List.of(own, emergency.stateOf(audience.to()))),
            own == Urgency.EMERGENCY
                    && !message.marks().raisesAlert()
                    && floods.count(message.sender().id())
                ? Floods.PRIORITY
                : audience.priority());
    Map<Boolean, List<McDataId>> byAsked =
        audience.recipients().stream()
            .collect(Collectors.partitioningBy(reporters(request, audience)));
    List<McDataId> asked = byAsked.getOrDefault(true, List.of());
    List<McDataId> unasked = byAsked.getOrDefault(false, List.of());
    DeliveryQueue.Posting toAsked =
        queue.prepare(message.contentsFor(audience.to(), true), rank, asked);
    List<DeliveryQueue.Posting> postings = new ArrayList<>(List.of(toAsked));
    if (!unasked.isEmpty()) {
      postings.add(queue.prepare(message.contentsFor(audience.to(), false), rank, unasked));
    }
    SentMessage record =
        new SentMessage(
            toAsked.parcelId(),
            message.sender().id(),
            audience.to(),
            message.signalling(),
            core.now(),
            new LinkedHashSet<>(asked),
            new LinkedHashSet<>(unasked));
    (rank.urgency() == Urgency.NORMAL ? core.commits() : core.commits().urgent())
        .write(
            () -> {
              boolean isNew = sent.add(record);
              if (isNew) {
                postings.forEach(DeliveryQueue.Posting::store);
              }
              return isNew;
            },
            isNew -> {
              request.respond(SipResponse.ACCEPTED);
              if (isNew) {
                postings.forEach(DeliveryQueue.Posting::release);
              }
            });
  }

  /** Everyone, unless a group message lists those who are to report (TS 23.282 7.4.2.5.2). */
  private static Predicate<McDataId> reporters(Request request, Audience audience) {
    Set<McDataId> listed =
        ResourceList.in(request.body()).stream()
            .filter(
                list ->
                    audience.to() instanceof Target.ToGroup
                        && ResourceList.REPORTERS.equals(list.name()))
            .flatMap(list -> list.entries().stream())
            .collect(Collectors.toSet());
    return member -> listed.isEmpty() || listed.contains(member);
  }
}
