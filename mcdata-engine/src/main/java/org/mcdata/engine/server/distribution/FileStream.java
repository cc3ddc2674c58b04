package org.mcdata.engine.server.distribution;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.msrp.Outgoing;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.content.Deposit;
import org.mcdata.engine.server.media.Conference;
import org.mcdata.engine.server.media.Leg;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.sds.Rider;
import org.mcdata.engine.server.sds.Submission;
import org.mcdata.engine.server.transmission.Demand;
import org.mcdata.engine.wire.FileHash;
import org.mcdata.engine.wire.FileMetadata;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.xml.RequestType;

/**
 * A file over MSRP (TS 23.282 7.5.2.5, 7.5.2.7). It is written to the content server as it passes,
 * and whoever has not declined it and does not get it this way is offered it from there.
 */
final class FileStream extends Conference {
  private static final Duration MAX_SILENCE = Duration.ofMinutes(2);

  /** For an originator that does not send its BYE. */
  private static final Duration LINGER = Duration.ofSeconds(5);

  private final StreamService service;
  private final Offers offers;
  private final Payload.File file;
  private final boolean isRepeat;
  private final Deposit deposit;
  private final Spool spool;
  private final Offers.Standing standing;
  private Scheduler.Timer linger = Scheduler.Timer.NONE;
  private boolean begun;
  private boolean sealing;
  private boolean originatorGone;
  private boolean mayComeAgain = true;

  FileStream(
      StreamService service,
      Opening opening,
      FdSignalling given,
      Payload.File file,
      boolean isRepeat) {
    super(
        service.plane(),
        opening,
        RequestType.FILE,
        new Demand(
            opening.id(),
            Communication.Kind.STREAMED_FILE,
            opening.envelope().sender(),
            Optional.of(opening.audience().to()),
            given.messageId(),
            file.name(),
            file.bytes()));
    this.service = service;
    this.file = file;
    this.isRepeat = isRepeat;
    offers = service.offers();
    deposit = service.vault().begin(opening.envelope().sender().id(), Math.max(0, file.bytes()));
    spool = new Spool(deposit);
    Offer offer =
        offers.make(
            opening.id(),
            deposit.id(),
            file.bytes(),
            opening.envelope(),
            opening.audience().to(),
            given.describedAs(FileMetadata.write(file)));
    Map<McDataId, Offer.Stage> stages = new LinkedHashMap<>();
    opening.audience().recipients().forEach(user -> stages.put(user, Offer.Stage.STREAMING));
    opening.audience().absent().forEach(user -> stages.put(user, Offer.Stage.WAITING));
    standing = new Offers.Standing(offer, stages, false);
  }

  @Override
  public void start() {
    if (!isRepeat) {
      offers.index(standing);
      service.messages().postroom().remember(asMessage(), opening.audience());
    }
    super.start();
  }

  @Override
  public List<Transmitter> transmitters() {
    return isAnswered() && !standing.available
        ? List.of(new Transmitter(originator.user(), originator.marked() == Urgency.EMERGENCY))
        : List.of();
  }

  @Override
  protected Optional<Call> dial(Device device, Headers headers, Part info) {
    List<Part> parts = List.of(info, standing.offer.signalling().forMediaPlane().toPart());
    return Optional.of(
        plane
            .switchboard()
            .dial(device, id(), Service.FD, MsrpMedia.ofFile(file, 0), headers, parts));
  }

  @Override
  protected boolean goesAheadAlone(boolean allSettled) {
    boolean urgent = opening.envelope().marks().isUrgent() && to() instanceof Target.ToGroup;
    return urgent || (allSettled && (standing.stages.isEmpty() || !standing.unsettled().isEmpty()));
  }

  @Override
  protected Optional<Duration> maxSilence() {
    return Optional.of(MAX_SILENCE);
  }

  @Override
  protected Incoming receive(Leg from, String contentType, long size) {
    boolean binds = size == 0 && file.bytes() != 0;
    if (binds || MediaTypes.essence(contentType).equals(MediaTypes.SIGNALLING)) {
      // The INVITE has said all that this could.
      return Incoming.discarding();
    }
    Refused.unless(from.equals(originator) && !begun, Refusal.NOT_PERMITTED);
    begun = true;
    return new Arrival();
  }

  @Override
  protected void onAccepted(Leg leg) {
    report(leg, Disposition.FILE_ACCEPTED);
  }

  @Override
  protected void onConnected(Leg leg) {
    if (!leg.equals(originator)) {
      leg.call()
          .send(new Outgoing(MediaTypes.FILE, file.bytes(), spool, upTo -> {}))
          .whenComplete(
              (answer, failure) -> {
                boolean arrived = failure == null && answer.isSuccess();
                if (arrived) {
                  offers.advance(standing, leg.user(), Offer.Stage.SETTLED);
                }
                leg.hangUp(arrived ? Reason.SUCCEEDED : Reason.FAILED);
              });
    }
  }

  @Override
  protected void onOriginatorLeft(Call.End end) {
    originatorGone = true;
    if (standing.available) {
      fallBack();
    } else if (!sealing) {
      mayComeAgain = end.isBreak();
      finish(
          Communication.Cause.BROKEN,
          mayComeAgain || end.reason().equals(Reason.SUCCEEDED) ? Reason.FAILED : end.reason());
    }
  }

  @Override
  protected void onLeft(Leg leg, Call.End end, boolean byPeer) {
    if (isDecline(end)) {
      offers.advance(standing, leg.user(), Offer.Stage.SETTLED);
      report(leg, Disposition.FILE_REJECTED);
    }
    if (standing.available) {
      fallBack();
    }
  }

  @Override
  protected void onEnded(Communication.Ending ending) {
    linger.cancel();
    deposit.close();
    boolean failed = ending.cause() == Communication.Cause.BROKEN;
    if (ending.cause() == Communication.Cause.FINISHED) {
      if (!standing.unsettled().isEmpty()) {
        offers.controls().open(standing);
      }
    } else if (failed && mayComeAgain) {
      offers.endUnlessRenewed(standing);
    } else {
      offers.end(standing, false);
    }
  }

  private Submission asMessage() {
    return Submission.ofOffer(opening.envelope(), standing.offer.signalling(), file.bytes());
  }

  /** Offers it by HTTP to whoever has no call left, and ends when nobody has. */
  private void fallBack() {
    Set<McDataId> inCall = others().stream().map(Leg::user).collect(Collectors.toSet());
    offers.offerByHttp(
        standing,
        standing.in(Offer.Stage.STREAMING::equals).stream()
            .filter(user -> !inCall.contains(user))
            .toList());
    if (originatorGone && inCall.isEmpty()) {
      finish(Communication.Cause.FINISHED, Reason.SUCCEEDED);
    }
  }

  /** A radio's answer to the INVITE is all that it says of its decision. */
  private void report(Leg leg, Disposition decision) {
    FdSignalling offered = standing.offer.signalling();
    DispositionNotification notification =
        new DispositionNotification(
            decision,
            plane.core().now(),
            offered.conversationId(),
            offered.messageId(),
            offered.application(),
            leg.user());
    service
        .dispositions()
        .report(leg.user(), originator.user(), to().id(), notification, answer -> {});
  }

  /** The file on its way in. */
  private final class Arrival implements Incoming {
    private final long limit =
        plane
            .core()
            .site()
            .maxFileBytes(originator.device().user(), plane.core().site().group(to().id()));

    @Override
    public CompletableFuture<?> write(long offset, Bytes piece) {
      Refused.unless(
          offset + piece.size() <= (file.bytes() < 0 ? limit : file.bytes()), Refusal.TOO_LARGE);
      heard(originator);
      transmission().count(piece.size(), true);
      return deposit.write(offset, piece);
    }

    @Override
    public void reached(long contiguous) {
      spool.reached(contiguous);
    }

    @Override
    public CompletableFuture<SipResponse> complete(long size) {
      sealing = true;
      return deposit
          .seal(size)
          .thenCompose(
              hash -> {
                Refused.unless(!transmission().isEnded(), Refusal.RELEASED);
                Refused.unless(
                    (file.bytes() < 0 || file.bytes() == size)
                        && FileHash.parse(file.hash()).filter(hash::contradicts).isEmpty(),
                    Refusal.WRONG_HASH);
                return keep(size, hash);
              })
          .whenComplete(
              (answer, failure) -> Optional.ofNullable(failure).ifPresent(cause -> abort()));
    }

    /** Later, so that the chunk's answer can say why. */
    @Override
    public void abort() {
      plane.core().scheduler().execute(() -> finish(Communication.Cause.BROKEN, Reason.FAILED));
    }

    private CompletableFuture<SipResponse> keep(long size, FileHash hash) {
      CompletableFuture<SipResponse> answer = new CompletableFuture<>();
      standing.available = true;
      transmission().originatorFinished();
      if (isRepeat) {
        answer.complete(SipResponse.OK);
      } else {
        Runnable storeOffer = offers.storing(standing);
        Rider.Change inStore =
            service.messages().postroom().depositRemembered(asMessage(), opening.audience());
        deposit.keep(
            size,
            hash,
            () -> {
              storeOffer.run();
              inStore.store().run();
            },
            () -> {
              answer.complete(SipResponse.OK);
              inStore.then().run();
            });
      }
      answer.thenRun(
          () -> {
            spool.complete(size);
            linger =
                transmission().isEnded()
                    ? linger
                    : plane
                        .core()
                        .scheduler()
                        .after(LINGER, () -> originator.hangUp(Reason.SUCCEEDED));
          });
      fallBack();
      return answer;
    }
  }
}
