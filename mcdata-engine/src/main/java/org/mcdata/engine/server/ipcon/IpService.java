package org.mcdata.engine.server.ipcon;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.LongAdder;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.call.TunnelCall;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.access.RateLimits;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.media.Conference;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.media.MediaRequests;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.sds.Admission;
import org.mcdata.engine.server.sds.Audience;
import org.mcdata.engine.server.sds.Cargo;
import org.mcdata.engine.server.sds.Envelope;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Body;

/** Opens the link that an INVITE asks for. */
public final class IpService implements DeviceListener {
  private final MediaPlane plane;
  private final Admission admission;
  private final Affiliations affiliations;
  private final RateLimits rates;
  private final IpRules rules;
  private final RemoteControl remote;
  private final LongAdder dropped = new LongAdder();

  /** Reads the store. */
  public IpService(
      MediaPlane plane,
      Admission admission,
      Affiliations affiliations,
      RateLimits rates,
      Documents.Source source) {
    this.plane = plane;
    this.admission = admission;
    this.affiliations = affiliations;
    this.rates = rates;
    rules = new IpRules(plane.core(), new DailyUse(plane.core(), source));
    remote = new RemoteControl(plane, rules);
    affiliations.listen(change -> bringIn(change.user()));
  }

  public RemoteControl remote() {
    return remote;
  }

  /**
   * Packets that were not passed on: malformed, from a stranger, over a limit, or for a slow
   * gateway.
   */
  public long dropped() {
    return dropped.sum();
  }

  public MediaRequests.Plan plan(Envelope envelope, Body body) {
    User sender = envelope.sender();
    Target to = envelope.to().orElseThrow(() -> new Refused(Refusal.NO_CALLED_PARTY));
    Optional<GroupLink> running = GroupLink.of(plane, to);
    // A member who may not transmit may still listen.
    boolean listens =
        !envelope.marks().isUrgent() && running.filter(link -> link.admits(sender)).isPresent();
    Audience audience =
        listens
            ? new Audience(to, List.of(), 0)
            : admission.check(envelope, Cargo.MEDIA_MESSAGE, 0);
    Refused.ifAny(rules.objectionTo(sender, to));
    if (running.isPresent()) {
      return MediaRequests.Plan.joining(running.get(), audience);
    }
    plane.transmissions().checkRoom(sender, envelope.marks().rank());
    // A gateway takes no messages, so its user may count as absent.
    Audience all = new Audience(to, audience.everyone(), audience.priority());
    return new MediaRequests.Plan(UUID.randomUUID(), all, this::begin);
  }

  @Override
  public void signedIn(Device device) {
    bringIn(device.user());
  }

  /** Call it once the rules thread has ended, and before the writer does. */
  public void stop() {
    rules.use().save();
    plane.switchboard().conferences().stream()
        .filter(Linkage.class::isInstance)
        .map(Linkage.class::cast)
        .forEach(Linkage::abandon);
  }

  /** After the answer to the user's own request, which waits for a commit. */
  private void bringIn(User user) {
    if (GroupLink.running(plane).findAny().isPresent()) {
      plane
          .core()
          .onceAnswered(
              () -> GroupLink.running(plane).forEach(link -> link.inviteGatewaysOf(user)));
    }
  }

  private void begin(Conference.Opening opening) {
    Linkage link =
        opening.caller() instanceof TunnelCall tunnel
            ? new PointToPoint(plane, opening, tunnel, rules, dropped)
            : new GroupLink(plane, opening, rules, affiliations, rates, dropped);
    remote.priorityFor(opening.envelope().device()).ifPresent(link.transmission()::prioritise);
    link.begin();
  }
}
