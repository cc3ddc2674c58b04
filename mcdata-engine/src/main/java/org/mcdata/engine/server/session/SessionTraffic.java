package org.mcdata.engine.server.session;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.access.RateLimits;
import org.mcdata.engine.server.access.SipGate;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.disposition.Dispositions;
import org.mcdata.engine.server.routing.Lane;
import org.mcdata.engine.server.sds.Audience;
import org.mcdata.engine.server.sds.Envelope;
import org.mcdata.engine.server.sds.Rider;
import org.mcdata.engine.server.sds.ShortDataService;
import org.mcdata.engine.server.sds.Submission;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.binary.DispositionNotification;

/** Hands what arrives over MSRP to the same rules, store and queue as what arrives over SIP. */
public record SessionTraffic(
    Core core, RateLimits rates, ShortDataService messages, Dispositions dispositions) {
  CompletableFuture<SipResponse> submit(Submission message, Set<McDataId> optedOut) {
    Envelope envelope = message.envelope();
    if (!envelope.marks().isUrgent()) {
      spend(envelope.sender());
    }
    boolean lossless =
        envelope.target().flatMap(core.site()::group).filter(Group::lossless).isPresent();
    Rider narrowing =
        new Rider() {
          @Override
          public Audience check(Audience audience) {
            if (lossless || envelope.marks().isUrgent() || !envelope.toGroup()) {
              return audience;
            }
            Audience reached = audience.without(optedOut);
            Refused.unless(!reached.recipients().isEmpty(), Refusal.NOBODY_AFFILIATED);
            return reached;
          }
        };
    CompletableFuture<SipResponse> answer = new CompletableFuture<>();
    messages.submit(message, narrowing, answer::complete);
    return answer;
  }

  CompletableFuture<SipResponse> report(
      User author, McDataId sender, Target to, DispositionNotification notification) {
    spend(author);
    CompletableFuture<SipResponse> answer = new CompletableFuture<>();
    dispositions.report(
        author.id(),
        sender,
        to instanceof Target.ToGroup ? to.id() : author.id(),
        notification,
        answer::complete);
    return answer;
  }

  private void spend(User user) {
    if (!rates.take(user, Lane.CALLS)) {
      throw new Refused(SipResponse.of(503, RateLimits.exceeded(Lane.CALLS)));
    }
    if (core.commits().isOutOfOrder() || core.commits().isCongested()) {
      throw new Refused(SipGate.CANNOT_STORE);
    }
  }
}
