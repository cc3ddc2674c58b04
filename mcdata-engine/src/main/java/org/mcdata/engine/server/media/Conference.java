package org.mcdata.engine.server.media;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.sds.Audience;
import org.mcdata.engine.server.sds.Envelope;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.transmission.Carrying;
import org.mcdata.engine.server.transmission.Demand;
import org.mcdata.engine.server.transmission.Transmission;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.CommunicationRelease;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.ReleaseStep;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/**
 * A communication on the media plane, with the server between its originator and everyone else. It
 * waits for its place, invites, and answers its originator. What flows in it is for its subclass.
 */
public abstract class Conference implements Carrying {
  /**
   * How it was asked for.
   *
   * @param whole whether all that the request's marks asked for was granted
   */
  public record Opening(
      UUID id, Envelope envelope, Audience audience, Call caller, boolean whole) {}

  protected final MediaPlane plane;
  protected final Opening opening;
  protected final Leg originator;
  private final RequestType type;
  private final Transmission transmission;
  private final Urgencies urgencies;
  private final Set<Leg> others = new LinkedHashSet<>();
  private Instant lastHeard;
  private Optional<Instant> startedAt = Optional.empty();
  private boolean patient = true;
  private boolean answered;
  private boolean declined;
  private boolean over;

  protected Conference(MediaPlane plane, Opening opening, RequestType type, Demand demand) {
    this.plane = plane;
    this.opening = opening;
    this.type = type;
    lastHeard = plane.core().now();
    originator = new Leg(plane, this, opening.envelope().device(), opening.caller());
    transmission = plane.transmissions().prepare(demand, opening.envelope().marks().rank(), this);
    urgencies = new Urgencies(plane, this);
  }

  /** Invites a device on a dialog of its own. Empty if there are no media for it. */
  protected abstract Optional<Call> dial(Device device, Headers headers, Part info);

  protected abstract Incoming receive(Leg from, String contentType, long size);

  protected void onAccepted(Leg leg) {}

  protected void onConnected(Leg leg) {}

  /**
   * Whether the originator can go ahead although nobody has accepted, now or once all have had
   * their say.
   */
  protected abstract boolean goesAheadAlone(boolean allSettled);

  /** How long the originator may send nothing. */
  protected abstract Optional<Duration> maxSilence();

  /** Its leg has ended, and the others' have not. */
  protected abstract void onOriginatorLeft(Call.End end);

  protected abstract void onLeft(Leg leg, Call.End end, boolean byPeer);

  protected void onEnded(Communication.Ending ending) {}

  protected Reason reasonFor(Communication.Ending release) {
    return Reason.saying(release.reason());
  }

  /** What the originator is told if it ends before anyone has accepted. */
  protected SipResponse whyUnanswered() {
    return SipResponse.of(declined ? Refusal.DECLINED : Refusal.UNREACHABLE);
  }

  /** Whether this user may come in after it has begun. */
  protected boolean admits(User user) {
    return false;
  }

  public final UUID id() {
    return opening.id();
  }

  public final Target to() {
    return opening.audience().to();
  }

  /** Where what this leg sends goes: the group, or the other user. */
  public final Target targetOf(Leg leg) {
    return to() instanceof Target.ToGroup || leg.equals(originator)
        ? to()
        : new Target.ToUser(originator.user());
  }

  public final Transmission transmission() {
    return transmission;
  }

  /** Empty while it waits for its place. */
  public final Optional<Instant> startedAt() {
    return startedAt;
  }

  public final boolean isWaitingForRequired() {
    return patient
        && !answered
        && !opening.envelope().required().stream()
            .allMatch(
                user -> user.equals(originator.user()) || joinedLegsOf(user).findAny().isPresent());
  }

  public final void stopWaiting() {
    patient = false;
    reconsider();
  }

  public final void begin() {
    urgencies.entered(originator, opening.envelope().marks());
    originator.open();
    plane.switchboard().add(this);
    plane.transmissions().admit(transmission);
    if (transmission.phase() == Communication.Phase.QUEUED) {
      originator.call().progress(SipResponse.QUEUED);
    }
  }

  /** A device's earlier call into this conference makes way. */
  final void join(Envelope envelope, Call call, boolean whole) {
    Leg leg = new Leg(plane, this, envelope.device(), call);
    List<Leg> earlier =
        others.stream().filter(other -> other.device().equals(leg.device())).toList();
    others.add(leg);
    leg.open();
    earlier.forEach(other -> other.hangUp(Reason.NONE));
    urgencies.entered(leg, envelope.marks());
    urgencies.answer(leg, envelope.marks(), whole);
    accepted(leg);
  }

  @Override
  public void start() {
    startedAt = Optional.of(plane.core().now());
    for (McDataId user : opening.audience().recipients()) {
      plane.devices().signedIn(user).forEach(this::invite);
    }
    reconsider();
  }

  @Override
  public final List<McDataId> participants() {
    return legs().filter(Leg::hasJoined).map(Leg::user).distinct().toList();
  }

  @Override
  public final CompletableFuture<?> tell(
      McDataId user, ReleaseStep step, boolean asksRemaining, String reason) {
    Body body = Body.of(new CommunicationRelease(step, asksRemaining).toPart());
    // The originator's other devices have nothing to extend.
    Stream<Leg> addressed =
        step == ReleaseStep.EXTENSION_REQUEST ? joinedLegsOf(user) : Stream.of(originator);
    return CompletableFuture.allOf(
        addressed
            .map(
                leg ->
                    leg.call().info(Call.RELEASE_PACKAGE, Reason.saying(reason).toHeaders(), body))
            .toArray(CompletableFuture<?>[]::new));
  }

  @Override
  public final void tellRemaining(McDataId user, String remaining) {
    Body body =
        Body.of(
            new Part(MediaTypes.PAYLOAD, DataPayload.encode(List.of(new Payload.Text(remaining)))));
    joinedLegsOf(user).forEach(leg -> leg.call().info(Call.RELEASE_PACKAGE, Headers.NONE, body));
  }

  @Override
  public final void release(Communication.Ending ending) {
    Reason reason = reasonFor(ending);
    Refusal refusal =
        ending.cause() == Communication.Cause.QUEUE_TIMEOUT
            ? Refusal.NO_CAPACITY
            : Refusal.RELEASED;
    close(ending, reason, SipResponse.of(refusal).with(reason.toHeaders()));
  }

  protected final void finish(Communication.Cause cause, Reason reason) {
    Communication.Ending ending = new Communication.Ending(cause, null, "", plane.core().now());
    transmission.end(ending);
    close(ending, reason, whyUnanswered());
  }

  /** For one that has waited in the queue for what another has begun meanwhile. */
  protected final void mergeInto(Conference running) {
    over = true;
    plane.switchboard().remove(this);
    plane.switchboard().remove(originator);
    transmission.end(
        new Communication.Ending(Communication.Cause.FINISHED, null, "", plane.core().now()));
    running.join(opening.envelope(), opening.caller(), opening.whole());
  }

  protected final List<Leg> others() {
    return List.copyOf(others);
  }

  protected final boolean isAnswered() {
    return answered;
  }

  /** Does nothing for a device that is in it, or does not take this service. */
  protected final void invite(Device device) {
    Service service = Service.of(type);
    if (over || !device.takes(service) || legs().anyMatch(leg -> leg.device().equals(device))) {
      return;
    }
    McDataId caller = originator.user();
    McDataInfo info =
        urgencies.marking(
            type.passedOn(caller, to())
                .with(InfoField.REQUEST_TYPE, type.inviting(to()))
                .with(opening.envelope().aliasing())
                .with(InfoField.REQUEST_URI, device.user().id()));
    Headers headers = urgencies.resourcePriority().plus("Referred-By", "<" + caller + ">");
    plane
        .switchboard()
        .standingOf(device)
        .filter(standing -> service == Service.SDS && standing.takesInvitation())
        .map(standing -> standing.invite(id(), headers, info))
        .or(() -> dial(device, headers, info.toPart()))
        .ifPresent(call -> ring(device, call));
  }

  private void ring(Device device, Call call) {
    Leg leg = new Leg(plane, this, device, call);
    leg.told = transmission.marked();
    others.add(leg);
    leg.open();
    leg.ring();
  }

  /** Data has come from this leg. */
  protected final void heard(Leg leg) {
    lastHeard = leg.equals(originator) ? plane.core().now() : lastHeard;
  }

  protected static boolean isDecline(Call.End end) {
    return end.refusal().refusal() == Refusal.DECLINED || end.refusal().status() == 603;
  }

  final Stream<Leg> legs() {
    return Stream.concat(Stream.of(originator), others.stream()).toList().stream();
  }

  final Urgencies urgencies() {
    return urgencies;
  }

  final void stateChanged(EmergencyRules.StateChange change) {
    urgencies.stateChanged(change);
  }

  final void accepted(Leg leg) {
    transmission.changed();
    onAccepted(leg);
    reconsider();
  }

  final void dropped(Leg leg, Call.End end, boolean byPeer) {
    if (over) {
      return;
    }
    transmission.changed();
    if (leg.equals(originator) && !answered) {
      finish(Communication.Cause.BROKEN, Reason.NONE);
    } else if (leg.equals(originator)) {
      onOriginatorLeft(end);
    } else if (others.remove(leg)) {
      declined |= isDecline(end) || end.refusal().status() == 480 || end.refusal().status() == 486;
      if (end.refusal().equals(PreEstablished.BUSY)) {
        invite(leg.device());
      }
      onLeft(leg, end, byPeer);
      reconsider();
    }
  }

  final void dropFormerMembers() {
    Optional<Group> group = plane.core().site().group(to().id());
    legs()
        .filter(
            leg ->
                !over
                    && to() instanceof Target.ToGroup
                    && group.filter(known -> known.has(leg.device().user())).isEmpty())
        .forEach(leg -> leg.hangUp(Reason.saying("no longer a member of the group")));
  }

  final void checkSilence() {
    if (originator.call().isReceiving()) {
      heard(originator);
    }
    if (answered
        && transmission.isWarnable()
        && maxSilence()
            .filter(limit -> lastHeard.plus(limit).isBefore(plane.core().now()))
            .isPresent()) {
      finish(Communication.Cause.BROKEN, Reason.FAILED);
    }
  }

  private Stream<Leg> joinedLegsOf(McDataId user) {
    return legs().filter(leg -> leg.user().equals(user) && leg.hasJoined());
  }

  private void reconsider() {
    if (answered || over || isWaitingForRequired()) {
      return;
    }
    if (others.stream().anyMatch(Leg::hasJoined) || goesAheadAlone(others.isEmpty())) {
      answered = true;
      heard(originator);
      urgencies.answer(originator, opening.envelope().marks(), opening.whole());
    } else if (others.isEmpty()) {
      finish(Communication.Cause.DECLINED, Reason.NONE);
    }
  }

  private void close(Communication.Ending ending, Reason reason, SipResponse refusal) {
    if (!over) {
      over = true;
      plane.switchboard().remove(this);
      onEnded(ending);
      if (!originator.hasJoined()) {
        originator.refuse(refusal);
      }
      legs().forEach(leg -> leg.hangUp(reason));
      others.clear();
    }
  }
}
