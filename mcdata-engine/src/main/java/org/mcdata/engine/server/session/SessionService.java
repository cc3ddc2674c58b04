package org.mcdata.engine.server.session;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.media.MediaRequests;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.sds.Admission;
import org.mcdata.engine.server.sds.Audience;
import org.mcdata.engine.server.sds.Cargo;
import org.mcdata.engine.server.sds.Envelope;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.RequestType;

/** Opens sessions and standalone transfers, and brings in the members who come late. */
public final class SessionService implements DeviceListener {
  private final MediaPlane plane;
  private final Admission admission;
  private final Affiliations affiliations;
  private final SessionTraffic traffic;

  public SessionService(
      MediaPlane plane, Admission admission, Affiliations affiliations, SessionTraffic traffic) {
    this.plane = plane;
    this.admission = admission;
    this.affiliations = affiliations;
    this.traffic = traffic;
    plane
        .core()
        .onGroupChange(
            change ->
                change
                    .newcomers()
                    .forEach(name -> plane.core().site().user(name).ifPresent(this::review)));
  }

  public MediaRequests.Plan standalone(Envelope envelope, Body body) {
    return starting(envelope, RequestType.SDS);
  }

  /** A group has one session, so asking for a second joins the first. */
  public MediaRequests.Plan session(Envelope envelope, Body body) {
    Optional<SdsSession> running =
        sessions()
            .filter(
                session ->
                    envelope.toGroup()
                        && envelope.target().equals(Optional.of(session.to().id()))
                        && session.isJoinable())
            .findFirst();
    if (running.isEmpty()) {
      return starting(envelope, RequestType.SESSION);
    }
    // A member who may not transmit may still listen.
    boolean listens = !envelope.marks().isUrgent() && running.get().admits(envelope.sender());
    return MediaRequests.Plan.joining(
        running.get(),
        listens
            ? new Audience(running.get().to(), List.of(), 0)
            : admission.check(envelope, Cargo.MEDIA_MESSAGE, 0));
  }

  @Override
  public void signedIn(Device device) {
    sessions().forEach(session -> session.forgive(device.user().id()));
    review(device.user());
  }

  /** After the answer to the user's own request, which waits for a commit. */
  public void review(User user) {
    if (sessions().findAny().isPresent()) {
      plane.core().onceAnswered(() -> sessions().forEach(session -> session.review(user)));
    }
  }

  private MediaRequests.Plan starting(Envelope envelope, RequestType type) {
    Audience audience = admission.check(envelope, Cargo.MEDIA_MESSAGE, 0);
    plane.transmissions().checkRoom(envelope.sender(), envelope.marks().rank());
    return new MediaRequests.Plan(
        UUID.randomUUID(),
        audience,
        opening -> new SdsSession(plane, opening, type, affiliations, traffic).begin());
  }

  private Stream<SdsSession> sessions() {
    return plane.switchboard().conferences().stream()
        .filter(SdsSession.class::isInstance)
        .map(SdsSession.class::cast);
  }
}
