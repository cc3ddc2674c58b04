package org.mcdata.engine.server.ipcon;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.MediaMessages;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.access.RateLimits;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.media.Leg;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.routing.Lane;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.IpPackets;

/**
 * A group's gateways, which exchange packets as short data on the media plane (TS 23.282 7.14.2.6).
 * A packet is worth nothing late, so none is stored, and a slow gateway loses its own.
 */
final class GroupLink extends Linkage {
  private static final int MAX_MESSAGE_BYTES = 256 << 10;
  static final int MAX_ON_THE_WAY = 16;

  private final Affiliations affiliations;
  private final RateLimits rates;
  private final LongAdder dropped;
  private final Map<Leg, MediaMessages> readers = new HashMap<>();

  /** The legs that are connected, with how many messages each has yet to answer. */
  private final Map<Leg, Integer> connected = new LinkedHashMap<>();

  GroupLink(
      MediaPlane plane,
      Opening opening,
      IpRules rules,
      Affiliations affiliations,
      RateLimits rates,
      LongAdder dropped) {
    super(plane, opening, rules);
    this.affiliations = affiliations;
    this.rates = rates;
    this.dropped = dropped;
  }

  /** A group has one link, which whoever asks for another joins. */
  static Optional<GroupLink> of(MediaPlane plane, Target group) {
    return running(plane).filter(link -> link.to().equals(group)).findFirst();
  }

  static Stream<GroupLink> running(MediaPlane plane) {
    return plane.switchboard().conferences().stream()
        .filter(GroupLink.class::isInstance)
        .map(GroupLink.class::cast)
        .filter(link -> link.startedAt().isPresent());
  }

  /** For a member whose gateway has come late. */
  void inviteGatewaysOf(User user) {
    plane.devices().signedIn(user.id()).forEach(this::invite);
  }

  @Override
  public void start() {
    of(plane, to())
        .ifPresentOrElse(
            this::mergeInto,
            () -> {
              keepMetering();
              super.start();
            });
  }

  @Override
  protected Optional<Call> dial(Device device, Headers headers, Part info) {
    return admits(device.user())
        ? Optional.of(
            plane
                .switchboard()
                .dial(
                    device,
                    id(),
                    Service.IP,
                    MsrpMedia.ofMessages(MsrpMedia.Direction.SENDRECV),
                    headers,
                    List.of(info)))
        : Optional.empty();
  }

  @Override
  protected boolean admits(User user) {
    return affiliations.membersOf(to().id()).contains(user.id())
        && rules.objectionTo(user, to()).isEmpty();
  }

  @Override
  protected void onConnected(Leg leg) {
    connected.put(leg, 0);
  }

  @Override
  protected Incoming receive(Leg from, String contentType, long size) {
    return readers
        .computeIfAbsent(
            from, leg -> new MediaMessages(MAX_MESSAGE_BYTES, body -> forward(leg, body)))
        .receive(contentType, size);
  }

  @Override
  protected boolean goesAheadAlone(boolean allSettled) {
    return true;
  }

  @Override
  protected void onLeft(Leg leg, Call.End end, boolean byPeer) {
    readers.remove(leg);
    connected.remove(leg);
  }

  @Override
  void meter(Duration time) {
    connected.keySet().forEach(leg -> rules.use().add(leg.user(), 0, 0, time));
    User first = originator.device().user();
    if (!releaseAtLimit(first) && !admits(first)) {
      plane.transmissions().release(transmission(), Communication.Cause.RELEASED, null, WITHDRAWN);
    }
    for (Leg leg : others()) {
      User user = leg.device().user();
      if (!admits(user)) {
        leg.hangUp(
            rules
                .use()
                .limitReached(user)
                .map(limit -> forNow(DailyUse.reason(limit, user)))
                .orElse(Reason.saying(WITHDRAWN)));
      }
    }
  }

  private CompletableFuture<SipResponse> forward(Leg from, Body body) {
    User sender = from.device().user();
    List<Bytes> packets = IpPackets.inMessage(body).packets();
    long octets = packets.stream().mapToLong(Bytes::size).sum();
    Refused.unless(
        sender.may(Permission.TRANSMIT)
            && plane
                .core()
                .site()
                .group(to().id())
                .filter(group -> group.letsTransmit(sender))
                .isPresent(),
        Refusal.MAY_NOT_TRANSMIT_IN_GROUP);
    Refused.unless(rules.use().leftToSend(sender) > 0, Refusal.LINK_LIMIT);
    if (!rates.take(sender, Lane.CALLS)) {
      throw new Refused(SipResponse.of(503, RateLimits.exceeded(Lane.CALLS)));
    }
    transmission().count(octets, from.equals(originator));
    rules.use().add(sender.id(), octets, 0, Duration.ZERO);
    List<Part> message = IpPackets.asMessage(sender.id(), to(), plane.core().now(), packets);
    for (Leg leg : List.copyOf(connected.keySet())) {
      if (leg.equals(from) || leg.device().user().ip().barred().contains(sender.name())) {
        continue;
      }
      if (connected.getOrDefault(leg, 0) >= MAX_ON_THE_WAY) {
        dropped.add(packets.size());
      } else {
        rules.use().add(leg.user(), 0, octets, Duration.ZERO);
        connected.computeIfPresent(leg, (key, count) -> count + 1);
        MediaMessages.send(leg.call(), message)
            .thenRun(() -> connected.computeIfPresent(leg, (key, count) -> count - 1));
      }
    }
    return CompletableFuture.completedFuture(SipResponse.OK);
  }
}
