package org.mcdata.engine.net.call;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.msrp.Outgoing;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.binary.Signalling;

/**
 * Makes whole SDS bodies of what a call receives, from a peer that sends the two parts apart too.
 */
public final class MediaMessages {
  /** The signalling part, each payload's framing, and the multipart's own lines. */
  private static final int OVERHEAD = 64 * 1024;

  private static final int MAX_HELD = 8;

  private final int limit;
  private final Function<Body, CompletableFuture<SipResponse>> whole;

  /** Halves of one kind, which are paired in order with those of the other. */
  private final Deque<Body> held = new ArrayDeque<>();

  public MediaMessages(int maxPayloadBytes, Function<Body, CompletableFuture<SipResponse>> whole) {
    limit = maxPayloadBytes + OVERHEAD;
    this.whole = whole;
  }

  /** A message is one SEND. Notifications are one SEND each, as their authors sent them. */
  public static CompletableFuture<SipResponse> send(Call call, List<Part> parts) {
    List<Part> binary =
        parts.stream()
            .filter(
                part ->
                    part.contentType().equals(MediaTypes.SIGNALLING)
                        || part.contentType().equals(MediaTypes.PAYLOAD))
            .toList();
    Body body = new Body(binary);
    List<Part> sends =
        Signalling.isIn(body, DispositionNotification.class) ? binary : List.of(body.encode());
    return sends.stream()
        .map(part -> call.send(Outgoing.of(part)))
        .reduce(
            (first, second) ->
                first.thenCombine(second, (one, other) -> one.isSuccess() ? other : one))
        .orElseThrow();
  }

  public Incoming receive(String contentType, long size) {
    // The signalling of a payload that fails must not be left to head the next one.
    Runnable failed =
        () -> {
          if (MediaTypes.essence(contentType).equals(MediaTypes.PAYLOAD)
              && !held.isEmpty()
              && !carries(held.element())) {
            held.remove();
          }
        };
    return Incoming.inMemory(
        size, limit, octets -> take(Body.decode(new Part(contentType, octets))), failed);
  }

  private CompletableFuture<SipResponse> take(Body body) {
    boolean signals = !body.all(MediaTypes.SIGNALLING).isEmpty();
    if (!signals && !carries(body)) {
      return CompletableFuture.completedFuture(
          body.parts().isEmpty() ? SipResponse.OK : SipResponse.of(415));
    }
    if (signals && (carries(body) || !Signalling.isIn(body, SdsSignalling.class))) {
      return whole.apply(body);
    }
    if (!held.isEmpty() && carries(held.element()) == signals) {
      return whole.apply(held.remove().plus(body.parts()));
    }
    Refused.unless(held.size() < (signals ? MAX_HELD : 1), Refusal.BODY_MISSING);
    held.add(body);
    return CompletableFuture.completedFuture(SipResponse.OK);
  }

  private static boolean carries(Body body) {
    return !body.all(MediaTypes.PAYLOAD).isEmpty();
  }
}
