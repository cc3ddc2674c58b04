package org.mcdata.engine.server.session;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.MediaMessages;
import org.mcdata.engine.net.msrp.MsrpSession;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.Carrier;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.media.Leg;
import org.mcdata.engine.server.media.Switchboard;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.MessageSignalling;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;

/** Delivers over MSRP what belongs to a session that the device is in, or is too large for SIP. */
public final class MediaCarrier implements Carrier {
  static final Duration URGENT_WAIT = Duration.ofSeconds(3);

  /** A device accepts a standalone message by itself, so it is not given long. */
  static final Duration ANSWER_WAIT = Duration.ofSeconds(15);

  private final Core core;
  private final Switchboard switchboard;

  public MediaCarrier(Core core, Switchboard switchboard) {
    this.core = core;
    this.switchboard = switchboard;
  }

  @Override
  public Optional<CompletableFuture<SipResponse>> carry(Device device, Contents contents) {
    if (contents.service() != Service.SDS) {
      return Optional.empty();
    }
    Supplier<Optional<CompletableFuture<SipResponse>>> alone =
        () ->
            contents.isLargerThan(core.site().service().maxSignallingPayloadBytes())
                ? Optional.of(standalone(device, contents))
                : Optional.empty();
    return inSession(device, contents)
        .map(
            sent ->
                impatient(sent, contents)
                    .thenCompose(
                        answer ->
                            answer.isSuccess()
                                ? sent
                                : alone.get().orElseGet(() -> contents.sendTo(core, device))))
        .or(alone);
  }

  /**
   * An urgent message does not wait to find out that a session has stalled. Its recipient drops the
   * repeat.
   */
  private CompletableFuture<SipResponse> impatient(
      CompletableFuture<SipResponse> sent, Contents contents) {
    if (!Indications.in(contents.info()).isUrgent()) {
      return sent;
    }
    CompletableFuture<SipResponse> soon = sent.copy();
    Scheduler.Timer patience =
        core.scheduler().after(URGENT_WAIT, () -> soon.complete(MsrpSession.CUT_SHORT));
    return soon.whenComplete((answer, failure) -> patience.cancel());
  }

  private Optional<CompletableFuture<SipResponse>> inSession(Device device, Contents contents) {
    List<Leg> legs = switchboard.legsOf(device);
    if (legs.isEmpty()) {
      return Optional.empty();
    }
    Signalling first = Signalling.decode(contents.parts().get(0).content());
    UUID messageId =
        first instanceof DispositionNotification report
            ? report.messageId()
            : ((MessageSignalling) first).messageId();
    Optional<McDataId> group = contents.info().get(InfoField.CALLING_GROUP);
    // A third party's copy says whose message it is about, which only the info body can.
    boolean isCopy = contents.info().get(InfoField.CALLED_PARTY).isPresent();
    for (Leg leg : legs) {
      if (leg.conference() instanceof SdsSession session
          && !isCopy
          && session.carried(messageId)
          && group.equals(
              Optional.of(session.to()).filter(Target.ToGroup.class::isInstance).map(Target::id))
          && (group.isPresent()
              || contents
                  .info()
                  .get(InfoField.CALLING_USER)
                  .equals(Optional.of(session.targetOf(leg).id())))
          && session.takes(leg, first instanceof DispositionNotification)) {
        return Optional.of(session.send(leg, contents.parts()));
      }
    }
    return Optional.empty();
  }

  private CompletableFuture<SipResponse> standalone(Device device, Contents contents) {
    CompletableFuture<SipResponse> outcome = new CompletableFuture<>();
    Part info = contents.info().with(InfoField.REQUEST_URI, device.user().id()).toPart();
    Call call =
        switchboard.dial(
            device,
            UUID.randomUUID(),
            Service.SDS,
            MsrpMedia.ofMessages(MsrpMedia.Direction.SENDONLY),
            Headers.NONE,
            List.of(info));
    Scheduler.Timer patience =
        core.scheduler().after(ANSWER_WAIT, () -> outcome.complete(SipResponse.of(486)));
    call.listen(
        new Call.Listener() {
          @Override
          public void connected() {
            patience.cancel();
            MediaMessages.send(call, contents.parts()).thenAccept(outcome::complete);
          }

          @Override
          public void ended(Call.End end) {
            outcome.complete(end.refusal().isSuccess() ? MsrpSession.CUT_SHORT : end.refusal());
          }
        });
    return outcome.thenApply(
        answer -> {
          patience.cancel();
          call.hangUp(answer.isSuccess() ? Reason.SUCCEEDED : Reason.FAILED);
          return answer;
        });
  }
}
