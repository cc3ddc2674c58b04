package org.mcdata.engine.client.sds;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mcdata.engine.client.Attempt;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Outbox;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.OwnEmergency;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Loop;

/** Composes and sends the user's messages, urgent ones first. Any thread may call it. */
public final class MessageSender {
  private final Calls calls;
  private final Conversations conversations;
  private final OwnEmergency own;
  private final Supplier<Aliasing> speaking;
  private final Function<Sds, Outbox.Attempt> route;
  private final Outbox ordinary;

  /** Apart from the other, so that it never waits behind a pause or a slow answer there. */
  private final Outbox urgent;

  private final List<Consumer<ReceivedSds>> urgentListeners = new ArrayList<>();

  public MessageSender(
      Loop loop,
      Calls calls,
      Conversations conversations,
      OwnEmergency own,
      Supplier<Aliasing> speaking,
      Function<Sds, Outbox.Attempt> route) {
    this.calls = calls;
    this.conversations = conversations;
    this.own = own;
    this.speaking = speaking;
    this.route = route;
    ordinary = new Outbox(loop, 1);
    urgent = new Outbox(loop, 1);
  }

  /** The listener hears, on the loop, of each urgent message that the server has accepted. */
  public void onUrgentAccepted(Consumer<ReceivedSds> listener) {
    urgentListeners.add(listener);
  }

  public Sds compose(Target to, List<Payload> payloads) {
    return own.mark(conversations.compose(to, payloads).withAliasing(speaking.get()));
  }

  public CompletableFuture<Outcome> send(Sds given) {
    if (given.file().isPresent()) {
      throw new IllegalArgumentException("a file is sent by files(), which needs its path");
    }
    Sds sds = sending(given);
    return calls.onLoop(
        () ->
            outboxFor(sds)
                .attempt(route.apply(sds))
                .thenApply(outcome -> sds.isUrgent() ? urgentSent(sds, outcome) : outcome));
  }

  public CompletableFuture<Attempt> sendOnce(Sds given) {
    Sds sds = sending(given);
    return calls.whileUp(
        session -> session.send(SdsRequests.message(session, sds)).thenApply(Outcomes::ofOneTry));
  }

  /** Every message and offer passes here as it goes out, and gets the marks that it is to have. */
  public Sds sending(Sds given) {
    Sds sds = own.sending(given);
    conversations.note(sds.to(), sds);
    return sds;
  }

  public Outbox outboxFor(Sds sds) {
    return sds.isUrgent() ? urgent : ordinary;
  }

  public Outbox ordinary() {
    return ordinary;
  }

  public Outbox urgent() {
    return urgent;
  }

  private Outcome urgentSent(Sds sds, Outcome outcome) {
    if (outcome instanceof Outcome.Accepted) {
      calls
          .session()
          .map(session -> new ReceivedSds(session.user(), sds))
          .ifPresent(sent -> urgentListeners.forEach(listener -> listener.accept(sent)));
    }
    return outcome;
  }
}
