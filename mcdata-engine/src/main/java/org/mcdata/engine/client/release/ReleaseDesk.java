package org.mcdata.engine.client.release;

import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.Communications;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.OwnEmergency;
import org.mcdata.engine.client.files.OfferBook;
import org.mcdata.engine.client.media.Engagements;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.binary.ReleaseStep;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/** Sends each step by the route that its communication has: the API, an INFO, or a MESSAGE. */
public record ReleaseDesk(Calls calls, Engagements engagements, OfferBook offers, OwnEmergency own)
    implements Communications {
  @Override
  public CompletableFuture<Outcome> act(UUID communication, ReleaseAction action) {
    return calls.whileUp(
        session ->
            session.hasControlRoom()
                ? Outcomes.post(
                    session, "/api/v1/communications/" + communication + "/actions", action)
                : CompletableFuture.completedFuture(Outcomes.refused(Refusal.NO_TRANSMISSION)));
  }

  @Override
  public CompletableFuture<Outcome> actWithin(UUID subject, ReleaseAction action) {
    return say(subject, ReleaseStep.of(action), action.askRemaining(), action.reason());
  }

  @Override
  public CompletableFuture<Outcome> askExtension(UUID subject) {
    return say(subject, ReleaseStep.EXTENSION_REQUEST, false, "");
  }

  @Override
  public CompletableFuture<Outcome> changeUrgency(UUID subject, Urgency urgency, boolean alert) {
    return calls.whileUp(
        session ->
            outcomeOf(
                engagements
                    .find(subject)
                    .map(
                        engagement ->
                            engagement.change(session, marks(engagement.with(), urgency, alert)))));
  }

  private McDataInfo marks(Target with, Urgency urgency, boolean alert) {
    if (urgency != Urgency.NORMAL) {
      return Indications.marking(McDataInfo.EMPTY, own.starting(with, urgency, alert), alert);
    }
    if (alert) {
      own.change(false);
    }
    return McDataInfo.EMPTY
        .with(InfoField.EMERGENCY, false)
        .with(InfoField.IMMINENT_PERIL, with instanceof Target.ToGroup ? false : null)
        .with(InfoField.ALERT, alert ? false : null);
  }

  private CompletableFuture<Outcome> say(
      UUID subject, ReleaseStep step, boolean asksRemaining, String reason) {
    return calls.whileUp(
        session ->
            outcomeOf(
                engagements
                    .find(subject)
                    .map(engagement -> engagement.say(session, step, asksRemaining, reason))
                    .or(
                        () ->
                            offers
                                .handle(subject)
                                .map(
                                    offer ->
                                        session.send(offer.termination(session, step, reason))))));
  }

  private static CompletableFuture<Outcome> outcomeOf(
      Optional<CompletableFuture<SipResponse>> request) {
    return request
        .orElse(CompletableFuture.completedFuture(SipResponse.of(481)))
        .thenApply(
            answer ->
                answer.status() == 481
                    ? Outcomes.refused(Refusal.COMMUNICATION_ENDED)
                    : Outcomes.of(answer));
  }
}
