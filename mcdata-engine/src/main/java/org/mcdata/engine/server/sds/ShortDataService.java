package org.mcdata.engine.server.sds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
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
import org.mcdata.engine.wire.xml.RequestType;

/**
 * Accepts a message or an offer: decides who gets it, stores it once, and only then answers 202.
 */
public final class ShortDataService {
  private final Core core;
  private final Admission admission;
  private final DeliveryQueue queue;
  private final SentMessageStore sent;
  private final EmergencyRules emergency;
  private final Floods floods;

  public ShortDataService(
      Core core,
      Admission admission,
      EmergencyRules emergency,
      DeliveryQueue queue,
      SentMessageStore sent) {
    this.core = core;
    this.admission = admission;
    this.queue = queue;
    this.sent = sent;
    this.emergency = emergency;
    floods = new Floods(core.scheduler());
  }

  /** For a standalone message in a SIP MESSAGE. */
  public void submit(Request request) {
    Envelope envelope = admission.open(request.device(), request.info(), request.body());
    Submission message = Submission.ofMessage(envelope, Cargo.SIGNALLING_MESSAGE, request.body());
    Refused.unless(request.info().get(InfoField.REQUEST_TYPE).isPresent(), Refusal.BODY_MISSING);
    if (!RequestType.in(request.info()).equals(Optional.of(RequestType.SDS))) {
      throw new MalformedException("the request type is neither one-to-one-sds nor group-sds");
    }
    submit(message, Rider.NONE, request::respond);
  }

  public void submit(Submission message, Rider rider, Consumer<SipResponse> answer) {
    if (message.envelope().marks().isUrgent()) {
      // A repeat must not bring back an emergency that has been ended since.
      unlessRepeat(message, core.commits().urgent(), answer, () -> decide(message, rider, answer));
    } else {
      decide(message, rider, answer);
    }
  }

  /** Remembers something that travels by another route, so that reports on it can be matched. */
  public void remember(Submission message, Audience audience) {
    long id =
        queue
            .prepare(
                message.contentsFor(audience.to(), true), Rank.of(Urgency.NORMAL, 0), List.of())
            .parcelId();
    SentMessage record = recordOf(id, message, audience.to(), audience.recipients(), List.of());
    core.commits().write(() -> sent.add(record), isNew -> {});
  }

  private void decide(Submission message, Rider rider, Consumer<SipResponse> answer) {
    Envelope envelope = message.envelope();
    boolean urgent = envelope.marks().isUrgent();
    try {
      Audience audience = rider.check(admission.check(envelope, message.cargo(), message.size()));
      Refused.unless(
          urgent || envelope.toGroup() || queue.hasRoomFor(audience.to().id()),
          Refusal.RECIPIENT_QUEUE_FULL);
      if (urgent) {
        emergency.onMessage(
            envelope.device(), audience.to(), envelope.marks(), envelope.position());
      }
      accept(message, audience, rider.prepare(audience), answer);
    } catch (Refused refusal) {
      if (urgent) {
        admission.refuse(envelope, refusal.response(), answer);
      } else {
        // A sender who never saw the first answer must not be told that a queued message failed.
        unlessRepeat(message, core.commits(), answer, () -> answer.accept(refusal.response()));
      }
    } catch (RuntimeException e) {
      answer.accept(Refused.answerTo(e));
    }
  }

  private void unlessRepeat(
      Submission message, Writes commits, Consumer<SipResponse> answer, Runnable step) {
    McDataId sender = message.envelope().sender().id();
    Optional<McDataId> target = message.envelope().target();
    commits.read(
        () ->
            sent.find(sender, message.signalling().messageId()).stream()
                .anyMatch(earlier -> target.equals(Optional.of(earlier.to().id()))),
        isRepeat -> {
          if (isRepeat) {
            answer.accept(SipResponse.ACCEPTED);
          } else {
            step.run();
          }
        });
  }

  private void accept(
      Submission message, Audience audience, Rider.Change change, Consumer<SipResponse> answer) {
    Set<McDataId> listed = message.envelope().reporters();
    Map<Boolean, List<McDataId>> byAsked =
        audience.recipients().stream()
            .collect(
                Collectors.partitioningBy(member -> listed.isEmpty() || listed.contains(member)));
    List<McDataId> asked = byAsked.getOrDefault(true, List.of());
    List<McDataId> unasked = byAsked.getOrDefault(false, List.of());
    Rank rank = rankOf(message.envelope(), audience);
    DeliveryQueue.Posting toAsked =
        queue.prepare(message.contentsFor(audience.to(), true), rank, asked);
    List<DeliveryQueue.Posting> postings = new ArrayList<>(List.of(toAsked));
    if (!unasked.isEmpty()) {
      postings.add(queue.prepare(message.contentsFor(audience.to(), false), rank, unasked));
    }
    SentMessage record = recordOf(toAsked.parcelId(), message, audience.to(), asked, unasked);
    (rank.urgency() == Urgency.NORMAL ? core.commits() : core.commits().urgent())
        .write(
            () -> {
              boolean isNew = sent.add(record);
              if (isNew) {
                postings.forEach(DeliveryQueue.Posting::store);
                change.store().run();
              }
              return isNew;
            },
            isNew -> {
              answer.accept(SipResponse.ACCEPTED);
              if (isNew) {
                change.then().run();
                postings.forEach(DeliveryQueue.Posting::release);
              }
            });
  }

  private Rank rankOf(Envelope envelope, Audience audience) {
    Indications marks = envelope.marks();
    boolean flooding =
        marks.urgency() == Urgency.EMERGENCY
            && !marks.raisesAlert()
            && floods.count(envelope.sender().id());
    return Rank.of(
        emergency.rankOf(audience.to(), marks.rank()),
        flooding ? Floods.PRIORITY : audience.priority());
  }

  private SentMessage recordOf(
      long id, Submission message, Target to, List<McDataId> asked, List<McDataId> unasked) {
    return new SentMessage(
        id,
        message.envelope().sender().id(),
        to,
        message.signalling(),
        core.now(),
        new LinkedHashSet<>(asked),
        new LinkedHashSet<>(unasked));
  }
}
