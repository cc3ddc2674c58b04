package org.mcdata.engine.server.sds;

import java.util.ArrayList;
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
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.disposition.SentMessageStore;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.ResourceList;

/** Accepts a message: decides who gets it, stores it once, and only then answers 202. */
public final class ShortDataService {
  private final Core core;
  private final DeliveryQueue queue;
  private final SentMessageStore sent;
  private final ParticipatingRules participating;
  private final ControllingRules controlling;

  public ShortDataService(
      Core core, Affiliations affiliations, DeliveryQueue queue, SentMessageStore sent) {
    this.core = core;
    this.queue = queue;
    this.sent = sent;
    participating = new ParticipatingRules(core.site());
    controlling = new ControllingRules(core.site(), affiliations);
  }

  public void submit(Request request) {
    Optional<String> type = request.info().get(InfoField.REQUEST_TYPE);
    Submission message = Submission.read(request);
    try {
      accept(
          request,
          message,
          audience(request, message, type.orElseThrow(() -> new Refused(Refusal.BODY_MISSING))));
    } catch (Refused refusal) {
      // A sender who never saw the first answer must not be told that a message in the queue
      // failed.
      core.commits()
          .read(
              () -> sent.find(message.sender().id(), message.signalling().messageId()),
              earlier ->
                  request.respond(earlier.isPresent() ? SipResponse.ACCEPTED : refusal.response()));
    }
  }

  private Audience audience(Request request, Submission message, String type) {
    participating.checkMayTransmit(message);
    switch (type) {
      case McDataInfo.ONE_TO_ONE_SDS -> {
        Audience direct = participating.oneToOne(message, ResourceList.singleIn(request.body()));
        Refused.unless(queue.hasRoomFor(direct.to().id()), Refusal.RECIPIENT_QUEUE_FULL);
        return direct;
      }
      case McDataInfo.GROUP_SDS -> {
        participating.checkFitsSignalling(message);
        return controlling.group(message, request.info().get(InfoField.REQUEST_URI));
      }
      default ->
          throw new MalformedException("the request type is neither one-to-one-sds nor group-sds");
    }
  }

  private void accept(Request request, Submission message, Audience audience) {
    Map<Boolean, List<McDataId>> byAsked =
        audience.recipients().stream()
            .collect(Collectors.partitioningBy(reporters(request, audience)));
    List<McDataId> asked = byAsked.getOrDefault(true, List.of());
    List<McDataId> unasked = byAsked.getOrDefault(false, List.of());
    DeliveryQueue.Posting toAsked =
        queue.prepare(
            message.contentsFor(audience.to(), true), Urgency.NORMAL, audience.priority(), asked);
    List<DeliveryQueue.Posting> postings = new ArrayList<>(List.of(toAsked));
    if (!unasked.isEmpty()) {
      postings.add(
          queue.prepare(
              message.contentsFor(audience.to(), false),
              Urgency.NORMAL,
              audience.priority(),
              unasked));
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
    core.commits()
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
