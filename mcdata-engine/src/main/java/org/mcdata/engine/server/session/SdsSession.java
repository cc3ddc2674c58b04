package org.mcdata.engine.server.session;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.MediaMessages;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.msrp.MsrpSession;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.media.Conference;
import org.mcdata.engine.server.media.Leg;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.sds.Cargo;
import org.mcdata.engine.server.sds.Envelope;
import org.mcdata.engine.server.sds.Submission;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.transmission.Demand;
import org.mcdata.engine.support.Recent;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.MessageSignalling;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/**
 * An SDS session, or the one message of a standalone transfer (TS 23.282 7.4.2.3, 7.4.2.4, 7.4.2.6,
 * 7.4.2.7). Its messages go through the delivery queue like any other, and {@link MediaCarrier}
 * brings them back here. What a leg cannot take therefore reaches its user by another route.
 */
final class SdsSession extends Conference {
  /** A leg that is slower than this to connect gets its messages by another route meanwhile. */
  private static final Duration CONNECT_WAIT = Duration.ofSeconds(5);

  private static final Duration STANDALONE_SILENCE = Duration.ofSeconds(30);
  private static final int MAX_REMEMBERED = 10_000;

  private final boolean standalone;
  private final Affiliations affiliations;
  private final SessionTraffic traffic;
  private final Map<Leg, MediaMessages> readers = new HashMap<>();
  private final Map<Leg, Integer> sending = new HashMap<>();

  /** Who sent each message, which a notification within a session does not say. */
  private final Map<UUID, McDataId> senders = new Recent<>(MAX_REMEMBERED);

  /** Those who declined or left, and so get nothing of it. */
  private final Set<McDataId> optedOut = new HashSet<>();

  private @Nullable Reason parting;

  SdsSession(
      MediaPlane plane,
      Opening opening,
      RequestType type,
      Affiliations affiliations,
      SessionTraffic traffic) {
    super(
        plane,
        opening,
        type,
        new Demand(
            opening.id(),
            type == RequestType.SDS
                ? Communication.Kind.STANDALONE_MESSAGE
                : Communication.Kind.SESSION,
            opening.envelope().sender(),
            Optional.of(opening.audience().to()),
            null,
            "",
            -1));
    standalone = type == RequestType.SDS;
    this.affiliations = affiliations;
    this.traffic = traffic;
  }

  boolean isJoinable() {
    return !standalone && parting == null && transmission().phase() != Communication.Phase.QUEUED;
  }

  /** Whether this is one of its own messages, or a report on one, and this leg can carry it. */
  boolean takes(Leg leg, Contents contents) {
    McDataInfo info = contents.info();
    Optional<McDataId> between =
        info.get(InfoField.CALLING_GROUP).or(() -> info.get(InfoField.CALLING_USER));
    // A third party's copy says whose message it is about, which only an info body can.
    if (!between.equals(Optional.of(targetOf(leg).id()))
        || info.get(InfoField.CALLED_PARTY).isPresent()) {
      return false;
    }
    Signalling first = Signalling.decode(contents.parts().get(0).content());
    if (first instanceof DispositionNotification report) {
      // A standalone transfer runs one way, so its reports go over SIP.
      return !standalone && senders.containsKey(report.messageId());
    }
    return senders.containsKey(((MessageSignalling) first).messageId())
        && !(standalone && leg.equals(originator));
  }

  CompletableFuture<SipResponse> send(Leg leg, List<Part> parts) {
    sending.merge(leg, 1, Integer::sum);
    return plane
        .core()
        .scheduler()
        .completeAfter(CONNECT_WAIT, leg.connection().copy(), false)
        .thenCompose(
            connected ->
                connected
                    ? MediaMessages.send(leg.call(), parts)
                    : CompletableFuture.completedFuture(MsrpSession.CUT_SHORT))
        .whenComplete(
            (answer, failure) -> {
              sending.computeIfPresent(leg, (key, count) -> count == 1 ? null : count - 1);
              // Later, since the courier may have the next one ready.
              plane.core().scheduler().execute(this::drain);
            });
  }

  void forgive(McDataId user) {
    optedOut.remove(user);
  }

  /** Invites a user who has come, or drops one who has left the group. */
  void review(User user) {
    if (!isJoinable() || !(to() instanceof Target.ToGroup)) {
      return;
    }
    if (!admits(user)) {
      optedOut.remove(user.id());
      Stream.concat(others().stream(), Stream.of(originator))
          .filter(leg -> leg.user().equals(user.id()))
          .forEach(leg -> leg.hangUp(Reason.saying("left the group")));
    } else if (!optedOut.contains(user.id()) && !user.id().equals(originator.user())) {
      plane.devices().signedIn(user.id()).forEach(this::invite);
    }
  }

  @Override
  public void start() {
    boolean isGroupSession = !standalone && to() instanceof Target.ToGroup;
    plane.switchboard().conferences().stream()
        .filter(
            other ->
                isGroupSession
                    && !other.equals(this)
                    && other.to().equals(to())
                    && other instanceof SdsSession session
                    && session.isJoinable())
        .findFirst()
        .ifPresentOrElse(this::mergeInto, super::start);
  }

  @Override
  public List<Transmitter> transmitters() {
    return readers.keySet().stream()
        .filter(leg -> leg.call().isReceiving())
        .map(leg -> new Transmitter(leg.user(), leg.marked() == Urgency.EMERGENCY))
        .toList();
  }

  @Override
  protected boolean admits(User user) {
    if (!isJoinable()) {
      return false;
    }
    return plane
        .core()
        .site()
        .group(to().id())
        .map(
            group ->
                (transmission().urgency() == Urgency.NORMAL
                        ? affiliations.membersOf(group.id())
                        : plane.emergency().audienceOf(group))
                    .contains(user.id()))
        .orElse(user.id().equals(to().id()));
  }

  @Override
  protected Optional<Call> dial(Device device, Headers headers, Part info) {
    MsrpMedia offer =
        MsrpMedia.ofMessages(
            standalone ? MsrpMedia.Direction.SENDONLY : MsrpMedia.Direction.SENDRECV);
    return Optional.of(
        plane.switchboard().dial(device, id(), Service.SDS, offer, headers, List.of(info)));
  }

  @Override
  protected Incoming receive(Leg from, String contentType, long size) {
    return readers
        .computeIfAbsent(
            from,
            leg ->
                new MediaMessages(
                    plane.core().site().service().maxSdsBytes(), body -> take(leg, body)))
        .receive(contentType, size);
  }

  @Override
  protected void onAccepted(Leg leg) {
    optedOut.remove(leg.user());
  }

  /** What is sent is kept for those who are away, so only an ordinary session needs a listener. */
  @Override
  protected boolean goesAheadAlone(boolean allSettled) {
    boolean lossless = plane.core().site().group(to().id()).filter(Group::lossless).isPresent();
    return standalone
        || (allSettled && lossless)
        || (to() instanceof Target.ToGroup && opening.envelope().marks().isUrgent());
  }

  @Override
  protected Optional<Duration> maxSilence() {
    return Optional.of(STANDALONE_SILENCE).filter(limit -> standalone);
  }

  @Override
  protected void onOriginatorLeft(Call.End end) {
    if (standalone && senders.isEmpty()) {
      finish(Communication.Cause.BROKEN, Reason.FAILED);
      return;
    }
    parting = standalone ? Reason.SUCCEEDED : end.reason();
    transmission().originatorFinished();
    // A message that is still waiting for its commit is part of it too.
    plane.core().onceStored(this::drain);
  }

  @Override
  protected void onLeft(Leg leg, Call.End end, boolean byPeer) {
    readers.remove(leg);
    boolean chose =
        byPeer && !end.lost() && (end.refusal().isSuccess() ? !end.isBreak() : isDecline(end));
    if (chose
        && !standalone
        && others().stream().noneMatch(other -> other.user().equals(leg.user()))) {
      optedOut.add(leg.user());
    }
    boolean needed =
        parting != null || (!standalone && to() instanceof Target.ToUser && isAnswered());
    if (needed && others().isEmpty()) {
      finish(causeOfEnd(), requireNonNullElse(parting, end.reason()));
    }
  }

  private Communication.Cause causeOfEnd() {
    return parting != null && parting.isFailure()
        ? Communication.Cause.BROKEN
        : Communication.Cause.FINISHED;
  }

  /** Once the originator has gone, each leg ends as soon as it has all that was sent. */
  private void drain() {
    Reason reason = parting;
    if (reason != null) {
      others().stream().filter(leg -> !sending.containsKey(leg)).forEach(leg -> leg.hangUp(reason));
      if (others().isEmpty()) {
        finish(causeOfEnd(), reason);
      }
    }
  }

  private CompletableFuture<SipResponse> take(Leg from, Body body) {
    User user = from.device().user();
    Target to = targetOf(from);
    if (Signalling.isIn(body, DispositionNotification.class)) {
      DispositionNotification notification =
          (DispositionNotification)
              Signalling.decode(body.single(MediaTypes.SIGNALLING).orElseThrow());
      return traffic.report(
          user, senders.getOrDefault(notification.messageId(), to.id()), to, notification);
    }
    boolean own = from.equals(originator);
    Refused.unless(own || !standalone, Refusal.NOT_PERMITTED);
    Envelope envelope =
        Envelope.within(
                from.device(), to, from.marked(), own ? opening.envelope().reporters() : Set.of())
            .withAliasing(own ? opening.envelope().aliasing() : Aliasing.NONE);
    Submission message = Submission.ofMessage(envelope, Cargo.MEDIA_MESSAGE, body);
    UUID id = message.signalling().messageId();
    // The first use of an ID stands, or one member could take over the reports on another's
    // message.
    boolean isNew = senders.putIfAbsent(id, user.id()) == null;
    return traffic
        .submit(message, Set.copyOf(optedOut))
        .thenApply(
            answer -> {
              if (answer.isSuccess()) {
                transmission().count(message.size(), own);
                plane
                    .core()
                    .scheduler()
                    .execute(() -> plane.releases().checkLimits(transmission()));
              } else if (isNew) {
                senders.remove(id);
              }
              return answer;
            });
  }
}
