package org.mcdata.engine.client.media;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.MediaCall;
import org.mcdata.engine.net.call.MediaCalls;
import org.mcdata.engine.net.call.TunnelCall;
import org.mcdata.engine.net.msrp.MsrpEndpoint;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.tls.Tls;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/**
 * Places this client's calls and takes the server's, on dialogs of their own or on a
 * pre-established one.
 */
public final class MediaLine implements SessionListener {
  private static final Duration SESSION_INTERVAL = Duration.ofMinutes(3);
  private static final Duration STANDING_RETRY = Duration.ofSeconds(10);

  /**
   * Takes an invitation. It gives the call a listener and answers it, or throws {@link Refused}.
   */
  public interface Answerer {
    void answer(Session session, Body invitation, Supplier<Call> call);
  }

  private final Scheduler scheduler;
  private final MediaCalls calls;
  private final boolean receives;
  private final boolean preEstablishes;
  private final Map<RequestType, Answerer> answerers = new EnumMap<>(RequestType.class);
  private @Nullable Session session;
  private @Nullable PreEstablishedCall standing;
  private Scheduler.Timer retry = Scheduler.Timer.NONE;

  public MediaLine(Loop loop, Tls tls, boolean receives, boolean preEstablishes) {
    scheduler = loop;
    this.receives = receives;
    this.preEstablishes = preEstablishes;
    calls = new MediaCalls(loop, MsrpEndpoint.on(loop, tls), () -> SESSION_INTERVAL);
  }

  public void add(RequestType type, Answerer answerer) {
    answerers.put(type, answerer);
  }

  /** The caller gives it a listener. */
  public Call start(
      Session on, RequestType type, Target to, McDataInfo marks, MsrpMedia offer, List<Part> more) {
    List<Part> parts = new Body(type.addressing(marks, to, on.clientId())).plus(more).parts();
    Headers priority = resourcePriority(Indications.in(marks).rank());
    if (Service.of(type) == Service.SDS
        && !(to instanceof Target.ToAlias)
        && standing != null
        && standing.isFree()) {
      return standing.refer(on, to, priority, parts);
    }
    return invite(on, Service.of(type), offer, priority, parts);
  }

  /** The same for an IP link to one user, whose packets this end takes at that port. */
  public TunnelCall startTunnel(Session on, Target to, McDataInfo marks, int port) {
    return calls.outgoingTunnel(
        on,
        on.newDialog(),
        contact(on, Service.IP),
        port,
        Service.IP.fromClient(),
        RequestType.IP.addressing(marks, to, on.clientId()));
  }

  /** For an INVITE, and any request within a call. */
  public void onRequest(Exchange exchange, Session on) {
    SipRequest request = exchange.request();
    if (!request.method().equals("INVITE") || Addresses.isInDialog(request)) {
      calls
          .find(request)
          .ifPresentOrElse(
              call -> call.onRequest(exchange), () -> exchange.respond(SipResponse.of(481)));
      return;
    }
    McDataInfo info = McDataInfo.in(request.body());
    String contact = contact(on, Service.of(info));
    if (RequestType.isTunnel(info)) {
      MediaCalls.tunnelIn(request);
      answer(on, request.body(), () -> calls.incomingTunnel(exchange, on, contact));
    } else {
      calls.offerIn(request);
      answer(on, request.body(), () -> calls.incoming(exchange, on, contact));
    }
  }

  @Override
  public CompletableFuture<?> establish(Session established) {
    session = established;
    return preEstablishes ? preEstablish(established) : CompletableFuture.completedFuture(true);
  }

  @Override
  public void down() {
    session = null;
    retry.cancel();
    calls.lose(peer -> true);
  }

  static Headers resourcePriority(Urgency urgency) {
    return Headers.NONE.plus(
        "Resource-Priority",
        switch (urgency) {
          case NORMAL -> "mcpttp.0";
          case IMMINENT_PERIL -> "mcpttp.10";
          case EMERGENCY -> "mcpttp.15";
        });
  }

  void answer(Session on, Body invitation, Supplier<Call> call) {
    McDataInfo info = McDataInfo.in(invitation);
    Refused.unless(receives || Service.of(info) == Service.IP, Refusal.DECLINED);
    RequestType.in(info)
        .map(answerers::get)
        .orElseThrow(() -> new Refused(Refusal.UNUSABLE_MEDIA))
        .answer(on, invitation, call);
  }

  /** Completes whether or not it succeeds, since ordinary calls will do. */
  private CompletableFuture<?> preEstablish(Session on) {
    Part info =
        McDataInfo.EMPTY
            .with(InfoField.PRE_ESTABLISHED, true)
            .with(InfoField.CLIENT_ID, on.clientId())
            .toPart();
    MediaCall call =
        invite(
            on,
            Service.SDS,
            MsrpMedia.ofMessages(MsrpMedia.Direction.SENDRECV),
            Headers.NONE,
            List.of(info));
    PreEstablishedCall made = new PreEstablishedCall(this, scheduler, on, call);
    call.listen(made);
    standing = made;
    made.over()
        .thenAccept(
            wasRefused -> {
              if (on.equals(session) && !wasRefused) {
                retry = scheduler.after(STANDING_RETRY, () -> preEstablish(on));
              }
            });
    return made.settled();
  }

  private MediaCall invite(
      Session on, Service service, MsrpMedia offer, Headers headers, List<Part> parts) {
    return calls.outgoing(
        on, on.newDialog(), contact(on, service), offer, service.fromClient().plus(headers), parts);
  }

  private static String contact(Session on, Service service) {
    return on.contact() + Service.contactParameters(List.of(service));
  }
}
