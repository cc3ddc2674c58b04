package org.mcdata.engine.net.sip;

import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.Scheduler;

/**
 * Hands each request to the handler once. On UDP a repeat gets the first one's response again, or
 * nothing while that is still being decided (RFC 3261 17.2.2).
 */
final class ServerTransactions {
  private static final int MAX_REMEMBERED = 100_000;

  private final Scheduler clock;
  private final Invitations invitations;
  private final SipHandler handler;
  private final Map<Key, Reply> recent = new LinkedHashMap<>();

  /** Call-ID and CSeq tell apart the requests of an old client that has no unique branches. */
  private record Key(InetSocketAddress source, String via, String callId, String sequence) {}

  /** All that is kept of an answered request. */
  private static final class Reply {
    private final Instant forgetAt;
    private byte @Nullable [] octets;
    private boolean isFinal;

    Reply(Instant forgetAt) {
      this.forgetAt = forgetAt;
    }
  }

  ServerTransactions(Scheduler clock, SipHandler handler) {
    invitations = new Invitations(clock);
    this.clock = clock;
    this.handler = handler;
  }

  void onRequest(Wire wire, SipRequest request) {
    if (request.method().equals("ACK")) {
      invitations.acknowledged(wire, request);
      return;
    }
    Headers headers = request.headers();
    Key key =
        new Key(
            wire.remote(),
            headers.required("Via"),
            headers.required("Call-ID"),
            headers.required("CSeq"));
    Reply reply = new Reply(clock.instant().plus(ClientTransactions.TIMEOUT));
    if (!wire.isConnection()) {
      forgetOld();
      Reply earlier = recent.putIfAbsent(key, reply);
      if (earlier != null) {
        Optional.ofNullable(earlier.octets).ifPresent(wire::write);
        return;
      }
    }
    Incoming exchange = new Incoming(wire, request, key, reply);
    exchange.guarding(exchange::start);
  }

  /** Stray datagrams that do not even have a Via are not worth an answer. */
  static void onFault(Wire wire, Frame.Fault fault) {
    if (fault.wantsAnswer() && (wire.isConnection() || fault.headers().first("Via").isPresent())) {
      wire.write(
          SipWriter.response(
              fault.answer(),
              fault.headers(),
              fault.headers().first("To").orElse(null),
              wire.remote()));
    }
  }

  private void forgetOld() {
    Instant now = clock.instant();
    Iterator<Reply> oldest = recent.values().iterator();
    while (oldest.hasNext()
        && (oldest.next().forgetAt.isBefore(now) || recent.size() >= MAX_REMEMBERED)) {
      oldest.remove();
    }
  }

  private final class Incoming implements Exchange {
    private final Wire wire;
    private final SipRequest request;
    private final Key key;
    private final Reply reply;
    private String to;
    private Runnable unacknowledged = () -> {};

    Incoming(Wire wire, SipRequest request, Key key, Reply reply) {
      this.wire = wire;
      this.request = request;
      this.key = key;
      this.reply = reply;
      to = request.headers().required("To");
    }

    void start() {
      HeaderGrammar.checkVia(request.headers());
      HeaderGrammar.address(request.headers(), "From");
      if (!Addresses.isInDialog(request)) {
        to += ";tag=" + Dialog.newToken();
      }
      if (request.method().equals("CANCEL")) {
        invitations.cancel(this);
        return;
      }
      if (request.method().equals("INVITE")) {
        invitations.opened(this);
      }
      handler.onRequest(this);
    }

    @Override
    public void progress(SipResponse provisional) {
      if (!reply.isFinal) {
        write(provisional);
      }
    }

    @Override
    public void onCancel(Runnable task) {
      invitations.onCancel(this, task);
    }

    @Override
    public void onUnacknowledged(Runnable task) {
      unacknowledged = task;
    }

    private byte[] write(SipResponse response) {
      byte[] octets = SipWriter.response(response, request.headers(), to, wire.remote());
      reply.octets = octets;
      wire.write(octets);
      return octets;
    }

    @Override
    public SipRequest request() {
      return request;
    }

    @Override
    public Flow flow() {
      return wire;
    }

    @Override
    public String taggedTo() {
      return to;
    }

    @Override
    public void respond(SipResponse response) {
      if (!reply.isFinal) {
        reply.isFinal = true;
        byte[] octets = write(response);
        if (request.method().equals("INVITE")) {
          invitations.answered(wire, this, response.isChallenge() ? null : octets, unacknowledged);
        }
        if (response.isChallenge()) {
          // A stranger's requests must not use up the memory that real ones need.
          recent.remove(key);
        }
      }
    }
  }
}
