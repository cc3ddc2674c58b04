package org.mcdata.engine.net.call;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.msrp.MsrpEndpoint;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.TunnelMedia;

/** The calls of one server or one client. Use it only on its loop. */
public final class MediaCalls {
  public static final List<String> METHODS =
      List.of("INVITE", "ACK", "CANCEL", "BYE", "UPDATE", "INFO");

  private final Scheduler scheduler;
  private final MsrpEndpoint msrp;
  private final Supplier<Duration> interval;
  private final Map<Key, DialogCall> calls = new LinkedHashMap<>();

  private record Key(String callId, String localTag) {
    static Key of(Dialog dialog) {
      return new Key(dialog.callId(), Addresses.tag(dialog.local()));
    }
  }

  /** The interval is that of the session timer. */
  public MediaCalls(Scheduler scheduler, MsrpEndpoint msrp, Supplier<Duration> interval) {
    this.scheduler = scheduler;
    this.msrp = msrp;
    this.interval = interval;
  }

  /** What an INVITE offers. Throws {@link Refused} if no call can be made of it. */
  public MsrpMedia offerIn(SipRequest invite) {
    SessionTimer.check(invite);
    MsrpMedia offer =
        MsrpMedia.in(invite.body())
            .filter(msrp::suits)
            .orElseThrow(() -> new Refused(Refusal.UNUSABLE_MEDIA));
    Refused.unless(
        msrp.listens()
            || offer.setup() == MsrpMedia.Setup.ACTPASS
            || offer.setup() == MsrpMedia.Setup.PASSIVE,
        Refusal.UNUSABLE_MEDIA);
    return offer;
  }

  /** The caller gives it a listener, and answers it. */
  public MediaCall incoming(Exchange invite, Peer peer, String contact) {
    MsrpMedia offer = offerIn(invite.request());
    MediaCall call = add(new MediaCall(this, peer, answering(invite), contact));
    call.ring(invite, offer);
    return call;
  }

  /** The headers and the parts are those of the INVITE, besides what any call has. */
  public MediaCall outgoing(
      Peer peer,
      Dialog dialog,
      String contact,
      MsrpMedia offer,
      Headers headers,
      List<Part> parts) {
    MediaCall call = add(new MediaCall(this, peer, dialog, contact));
    call.invite(offer, headers, parts);
    return call;
  }

  /** As {@link #offerIn}, for an IP link. */
  public static TunnelMedia tunnelIn(SipRequest invite) {
    SessionTimer.check(invite);
    return TunnelMedia.in(invite.body()).orElseThrow(() -> new Refused(Refusal.UNUSABLE_MEDIA));
  }

  public TunnelCall incomingTunnel(Exchange invite, Peer peer, String contact) {
    TunnelMedia offer = tunnelIn(invite.request());
    TunnelCall call = add(new TunnelCall(this, peer, answering(invite), contact));
    call.take(offer);
    call.ring(invite);
    return call;
  }

  public TunnelCall outgoingTunnel(
      Peer peer, Dialog dialog, String contact, int port, Headers headers, List<Part> parts) {
    TunnelCall call = add(new TunnelCall(this, peer, dialog, contact));
    call.receiveAt(port);
    call.invite(headers, parts);
    return call;
  }

  /** The call that a request within a dialog belongs to. */
  public Optional<DialogCall> find(SipRequest request) {
    Headers headers = request.headers();
    return Optional.ofNullable(
        calls.get(new Key(headers.required("Call-ID"), Addresses.tag(headers.required("To")))));
  }

  public void lose(Predicate<Peer> vanished) {
    calls.values().stream()
        .filter(call -> vanished.test(call.peer()))
        .toList()
        .forEach(DialogCall::lose);
  }

  public int size() {
    return calls.size();
  }

  void forget(Dialog dialog, DialogCall call) {
    calls.remove(Key.of(dialog), call);
  }

  Scheduler scheduler() {
    return scheduler;
  }

  MsrpEndpoint msrp() {
    return msrp;
  }

  Duration interval() {
    return interval.get();
  }

  private <C extends DialogCall> C add(C call) {
    calls.put(Key.of(call.dialog()), call);
    return call;
  }

  private static Dialog answering(Exchange invite) {
    return Dialog.answering(invite, "sip:" + Addresses.sentBy(invite.request()));
  }
}
