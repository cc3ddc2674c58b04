package org.mcdata.engine.client.ipcon;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.DataHost;
import org.mcdata.engine.client.IpLinks;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.affiliation.Affiliator;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.media.Engagements;
import org.mcdata.engine.client.media.MediaLine;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.TunnelCall;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.udp.UdpPort;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.api.IpLinkRequest;
import org.mcdata.engine.wire.binary.IpPackets;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/** Opens and takes this device's one link, and carries the program's calls about others'. */
public final class IpDesk implements IpLinks {
  /** Sooner than the server gives its request up, and this device with it. */
  private static final Duration REMOTE_WAIT = Duration.ofSeconds(10);

  private final LongAdder dropped = new LongAdder();
  private final Base base;
  private final Optional<Pipe.Fittings> fittings;
  private volatile @Nullable Pipe current;

  /** What the other features have made, and this builds on. */
  public record Base(
      Loop loop,
      Calls calls,
      Callbacks callbacks,
      MediaLine line,
      Engagements engagements,
      Affiliator affiliator,
      Supplier<Aliasing> speaking) {}

  public IpDesk(Base base, Optional<DataHost> host) {
    this.base = base;
    fittings =
        host.map(
            known ->
                new Pipe.Fittings(
                    base.engagements(),
                    known,
                    link -> base.callbacks().tell(listener -> listener.ipLinkChanged(link)),
                    dropped));
    base.line().add(RequestType.IP, this::answer);
  }

  public static boolean claims(Body body, McDataInfo info) {
    return info.get(InfoField.REQUEST_TYPE).equals(Optional.of(RequestType.REMOTE_IP_REQUEST));
  }

  /** The remote request of TS 23.282 7.14.2.3, whose answer is how the link turned out. */
  public void onRemoteRequest(Exchange exchange, Body body, McDataInfo info, Session session) {
    boolean toAlias = info.get(InfoField.CALL_TO_ALIAS).orElse(false);
    Target to =
        info.get(InfoField.CALLING_GROUP)
            .<Target>map(Target.ToGroup::new)
            .or(
                () ->
                    info.get(InfoField.CALLED_PARTY)
                        .map(id -> toAlias ? new Target.ToAlias(id) : new Target.ToUser(id)))
            .orElseThrow(() -> new Refused(Refusal.NO_CALLED_PARTY));
    base.loop()
        .completeAfter(REMOTE_WAIT, dial(session, to), SipResponse.OK)
        .exceptionally(Refused::answerTo)
        .thenAccept(
            answer ->
                exchange.respond(
                    answer.isSuccess() ? SipResponse.OK : SipResponse.of(answer.refusal())));
  }

  @Override
  public CompletableFuture<Outcome> open(Target to) {
    if (fittings.isEmpty()) {
      throw new IllegalStateException("only a client with a data host has IP links");
    }
    return base.calls().whileUp(session -> dial(session, to).thenApply(Outcomes::of));
  }

  @Override
  public void close() {
    base.loop().execute(() -> inUse().ifPresent(Pipe::leave));
  }

  @Override
  public void send(Bytes packet) {
    Pipe pipe = current;
    if (pipe != null && pipe.isUp() && IpPackets.isPacket(packet)) {
      pipe.send(packet);
    } else {
      dropped.increment();
    }
  }

  @Override
  public long dropped() {
    return dropped.sum();
  }

  @Override
  public CompletableFuture<Outcome> start(McDataId from, Target to, @Nullable Integer priority) {
    return base.calls().tell("POST", IpLinkRequest.PATH, new IpLinkRequest(from, to, priority));
  }

  @Override
  public CompletableFuture<Outcome> prioritise(UUID communication, int priority) {
    return base.calls()
        .tell(
            "POST",
            IpLinkRequest.PATH + '/' + communication + "/priority",
            new IpLinkRequest.Priority(priority));
  }

  private CompletableFuture<SipResponse> dial(Session session, Target to) {
    CompletableFuture<?> affiliated =
        to instanceof Target.ToGroup && objection().isEmpty()
            ? base.affiliator().choose(to.id(), true)
            : CompletableFuture.completedFuture(true);
    return affiliated.thenCompose(
        done ->
            // Affiliating may have brought an invitation into the group's link.
            inUse()
                .filter(pipe -> to instanceof Target.ToGroup && pipe.with().equals(to))
                .map(Pipe::opening)
                .or(
                    () ->
                        objection()
                            .map(
                                reason ->
                                    CompletableFuture.completedFuture(SipResponse.of(reason))))
                .orElseGet(() -> use(call(session, to)).opening()));
  }

  private Pipe call(Session session, Target to) {
    McDataInfo marks = McDataInfo.EMPTY.with(base.speaking().get());
    if (to instanceof Target.ToGroup) {
      Call call =
          base.line()
              .start(
                  session,
                  RequestType.IP,
                  to,
                  marks,
                  MsrpMedia.ofMessages(MsrpMedia.Direction.SENDRECV),
                  List.of());
      return new GroupPipe(fittings.orElseThrow(), base.loop(), call, session.user(), to);
    }
    UdpPort port = Tunnel.portOn(session);
    return new Tunnel(
        fittings.orElseThrow(),
        base.loop(),
        base.line().startTunnel(session, to, marks, port.address().getPort()),
        port,
        to);
  }

  private void answer(Session session, Body invitation, Supplier<Call> caller) {
    McDataInfo info = McDataInfo.in(invitation);
    McDataId from = info.caller();
    Refused.ifAny(objection());
    Pipe.Fittings own = fittings.orElseThrow();
    Refused.unless(own.host().admits(from, info.aliasing().from()), Refusal.LINK_BARRED);
    Call call = caller.get();
    if (call instanceof TunnelCall tunnel) {
      UdpPort port = Tunnel.portOn(session);
      tunnel.receiveAt(port.address().getPort());
      use(new Tunnel(own, base.loop(), tunnel, port, new Target.ToUser(from)));
    } else {
      use(
          new GroupPipe(
              own,
              base.loop(),
              call,
              session.user(),
              new Target.ToGroup(info.get(InfoField.CALLING_GROUP).orElse(from))));
    }
    call.accept(SipResponse.OK);
  }

  private Pipe use(Pipe pipe) {
    current = pipe;
    pipe.engage();
    return pipe;
  }

  private Optional<Refusal> objection() {
    return fittings.isEmpty()
        ? Optional.of(Refusal.NO_GATEWAY)
        : inUse().map(pipe -> Refusal.GATEWAY_BUSY);
  }

  private Optional<Pipe> inUse() {
    return Optional.ofNullable(current).filter(pipe -> !pipe.isOver());
  }
}
