package org.mcdata.engine.server.ipcon;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.TunnelCall;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.media.Leg;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Part;

/** A link between two gateways, whose packets the server relays (TS 23.282 7.14.2.2). */
final class PointToPoint extends Linkage {
  private final TunnelCall caller;
  private final LongAdder dropped;

  /** The other user's devices that have been invited. The first to accept is kept. */
  private final Map<Call, End> invited = new HashMap<>();

  private @Nullable RelayPort near;
  private @Nullable Joined joined;
  private SipResponse refusal = SipResponse.of(Refusal.NO_GATEWAY);

  private record End(TunnelCall call, RelayPort port) {}

  private record Joined(Leg leg, RelayPort near, RelayPort far) {}

  PointToPoint(
      MediaPlane plane, Opening opening, TunnelCall caller, IpRules rules, LongAdder dropped) {
    super(plane, opening, rules);
    this.caller = caller;
    this.dropped = dropped;
  }

  @Override
  protected Optional<Call> dial(Device device, Headers headers, Part info) {
    near = near == null ? portTowards(originator.device()).orElse(null) : near;
    return Optional.ofNullable(near)
        .flatMap(any -> portTowards(device))
        .map(
            port -> {
              TunnelCall call =
                  plane
                      .switchboard()
                      .dialTunnel(device, id(), port.number(), headers, List.of(info));
              invited.put(call, new End(call, port));
              return call;
            });
  }

  @Override
  protected void onAccepted(Leg leg) {
    End far = requireNonNull(invited.get(leg.call()));
    RelayPort own = requireNonNull(near);
    joined = new Joined(leg, own, far.port());
    caller.receiveAt(own.number());
    own.connect(caller.farEnd(), far.port(), far.call().farEnd());
    far.port().connect(far.call().farEnd(), own, caller.farEnd());
    others().stream()
        .filter(other -> !other.equals(leg))
        .forEach(other -> other.hangUp(Reason.NONE));
    keepMetering();
    meter(Duration.ZERO);
  }

  @Override
  protected Incoming receive(Leg from, String contentType, long size) {
    throw new Refused(Refusal.UNUSABLE_MEDIA);
  }

  @Override
  protected boolean goesAheadAlone(boolean allSettled) {
    return false;
  }

  @Override
  protected SipResponse whyUnanswered() {
    return refusal;
  }

  @Override
  protected void onLeft(Leg leg, Call.End end, boolean byPeer) {
    Optional.ofNullable(invited.remove(leg.call())).ifPresent(gone -> gone.port().close());
    if (joined != null && joined.leg().equals(leg)) {
      endAs(end);
    } else if (end.refusal().status() == Refusal.GATEWAY_BUSY.status()) {
      refusal = SipResponse.of(Refusal.GATEWAY_BUSY);
    } else if (isDecline(end) || end.refusal().status() == Refusal.LINK_BARRED.status()) {
      refusal = SipResponse.of(Refusal.LINK_BARRED);
    }
  }

  @Override
  protected void onEnded(Communication.Ending ending) {
    super.onEnded(ending);
    abandon();
    count(Duration.ZERO);
  }

  @Override
  void abandon() {
    Optional.ofNullable(near).ifPresent(RelayPort::close);
    invited.values().forEach(end -> end.port().close());
  }

  @Override
  void meter(Duration time) {
    Joined ends = requireNonNull(joined);
    User from = originator.device().user();
    User to = ends.leg().device().user();
    count(time);
    if (releaseAtLimit(from) || releaseAtLimit(to)) {
      return;
    }
    if (rules.objectionTo(from, to()).isPresent()) {
      plane.transmissions().release(transmission(), Communication.Cause.RELEASED, null, WITHDRAWN);
    }
    ends.near().allow(Math.min(rules.use().leftToSend(from), rules.use().leftToReceive(to)));
    ends.far().allow(Math.min(rules.use().leftToSend(to), rules.use().leftToReceive(from)));
  }

  private void count(Duration time) {
    if (joined != null) {
      long out = joined.near().takePassed();
      long back = joined.far().takePassed();
      transmission().count(out, true);
      transmission().count(back, false);
      rules.use().add(originator.user(), out, back, time);
      rules.use().add(to().id(), back, out, time);
    }
  }

  private Optional<RelayPort> portTowards(Device device) {
    Optional<RelayPort> port =
        RelayPort.open(
            device.flow().localHost(),
            plane.core().site().service().control().firstIpPort(),
            dropped);
    refusal = port.isEmpty() ? SipResponse.of(Refusal.NO_CAPACITY) : refusal;
    return port;
  }
}
