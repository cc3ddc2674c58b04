package org.mcdata.engine.server.sds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.commit.Writes;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.Rank;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/**
 * Accepts a message or an offer: decides who gets it, stores it once, and only then answers 202.
 */
public final class ShortDataService {
  private final Core core;
  private final Admission admission;
  private final Postroom postroom;
  private final EmergencyRules emergency;
  private final Floods floods;
  private final List<Follower> followers = new ArrayList<>();

  /** A feature that takes note of every message that is accepted. */
  public interface Follower {
    Rider.Change follow(Submission message, Audience audience);
  }

  public ShortDataService(
      Core core, Admission admission, EmergencyRules emergency, Postroom postroom) {
    this.core = core;
    this.admission = admission;
    this.postroom = postroom;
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

  public void add(Follower follower) {
    followers.add(follower);
  }

  public Postroom postroom() {
    return postroom;
  }

  private void decide(Submission message, Rider rider, Consumer<SipResponse> answer) {
    Envelope envelope = message.envelope();
    boolean urgent = envelope.marks().isUrgent();
    try {
      Audience audience = rider.check(admission.check(envelope, message.cargo(), message.size()));
      Refused.unless(
          urgent
              || envelope.toGroup()
              || audience.recipients().stream().allMatch(postroom.queue()::hasRoomFor),
          Refusal.RECIPIENT_QUEUE_FULL);
      if (urgent) {
        emergency.onMessage(
            envelope.device(), audience.to(), envelope.marks(), envelope.position());
      }
      Rank rank = rankOf(envelope, audience);
      Rider.Change change = rider.prepare(audience);
      for (Follower follower : followers) {
        change = change.and(follower.follow(message, audience));
      }
      postroom.accept(
          message, audience, rank, change, () -> answer.accept(accepted(audience.to().id())));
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

  /** Whoever has asked for an ad hoc group needs its ID. */
  private static SipResponse accepted(McDataId target) {
    return TemporaryGroup.isAdHoc(target)
        ? SipResponse.ACCEPTED.with(
            Body.of(McDataInfo.EMPTY.with(InfoField.CALLING_GROUP, target).toPart()))
        : SipResponse.ACCEPTED;
  }

  private void unlessRepeat(
      Submission message, Writes commits, Consumer<SipResponse> answer, Runnable step) {
    McDataId sender = message.envelope().sender().id();
    Optional<McDataId> target = message.envelope().target();
    commits.read(
        () ->
            postroom.sent().find(sender, message.signalling().messageId()).stream()
                .anyMatch(earlier -> target.equals(Optional.of(earlier.to().id()))),
        isRepeat -> {
          if (isRepeat) {
            answer.accept(SipResponse.ACCEPTED);
          } else {
            step.run();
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
}
