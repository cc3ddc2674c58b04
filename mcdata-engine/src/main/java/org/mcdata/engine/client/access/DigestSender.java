package org.mcdata.engine.client.access;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.mcdata.engine.net.sip.DigestChallenge;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.MalformedException;

/** Sends requests on a flow and meets their challenges. */
final class DigestSender {
  private static final int MAX_CHALLENGES = 4;

  private final Flow flow;
  private final Account account;

  /** By the header that answers them. */
  private final Map<String, Known> challenges = new HashMap<>();

  private record Known(DigestChallenge challenge, AtomicInteger uses) {}

  DigestSender(Flow flow, Account account) {
    this.flow = flow;
    this.account = account;
  }

  /** As {@link Flow#request}. */
  void send(SipRequest request, Consumer<SipResponse> answer) {
    // On UDP every request is challenged, so reusing the last nonce saves a round trip.
    attempt(request, !flow.isConnection(), MAX_CHALLENGES, answer);
  }

  private void attempt(
      SipRequest request, boolean prove, int challengesLeft, Consumer<SipResponse> answer) {
    flow.request(
        prove ? proven(request) : request,
        response -> {
          if (response.isChallenge()
              && account.provider() == null
              && challengesLeft > 0
              && learn(response)) {
            attempt(request.again(), true, challengesLeft - 1, answer);
          } else {
            answer.accept(response);
          }
        });
  }

  private boolean learn(SipResponse response) {
    try {
      Optional<DigestChallenge> offered = DigestChallenge.in(response);
      String header = response.status() == 407 ? "Proxy-Authorization" : "Authorization";
      offered.ifPresent(
          challenge -> challenges.put(header, new Known(challenge, new AtomicInteger())));
      if (offered.filter(DigestChallenge::stale).isPresent()) {
        challenges.keySet().retainAll(Set.of(header));
      }
      return offered.isPresent();
    } catch (MalformedException e) {
      return false;
    }
  }

  private SipRequest proven(SipRequest request) {
    SipRequest proven = request;
    for (Map.Entry<String, Known> entry : challenges.entrySet()) {
      Known known = entry.getValue();
      proven =
          proven.with(
              entry.getKey(),
              known
                  .challenge()
                  .answer(
                      request, account.name(), account.password(), known.uses().incrementAndGet()));
    }
    return proven;
  }
}
