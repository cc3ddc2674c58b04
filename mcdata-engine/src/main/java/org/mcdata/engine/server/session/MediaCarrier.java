package org.mcdata.engine.server.session;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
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
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;

/** Delivers over MSRP what belongs to a session that the device is in, or is too large for SIP. */
public final class MediaCarrier implements Carrier {
  private static final Duration URGENT_WAIT = Duration.ofSeconds(3);

  /** A device accepts a standalone message by itself, so it is not given long. */
  private static final Duration ANSWER_WAIT = Duration.ofSeconds(15);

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
    Optional<CompletableFuture<SipResponse>> inSession = inSession(device, contents);
    if (inSession.isEmpty()) {
      return alone(device, contents);
    }
    CompletableFuture<SipResponse> sent = inSession.get().copy();
    if (Indications.in(contents.info()).isUrgent()) {
      // It does not wait to find out that the session has stalled. Its recipient drops the repeat.
      core.scheduler().completeAfter(URGENT_WAIT, sent, MsrpSession.CUT_SHORT);
    }
    return Optional.of(
        sent.thenCompose(
            answer ->
                answer.isSuccess()
                    ? sent
                    : alone(device, contents).orElseGet(() -> contents.sendTo(core, device))));
  }

  private Optional<CompletableFuture<SipResponse>> inSession(Device device, Contents contents) {
    for (Leg leg : switchboard.legsOf(device)) {
      if (leg.conference() instanceof SdsSession session && session.takes(leg, contents)) {
        return Optional.of(session.send(leg, contents.parts()));
      }
    }
    return Optional.empty();
  }

  private Optional<CompletableFuture<SipResponse>> alone(Device device, Contents contents) {
    boolean large = contents.isLargerThan(core.site().service().maxSignallingPayloadBytes());
    return large ? Optional.of(standalone(device, contents)) : Optional.empty();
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
