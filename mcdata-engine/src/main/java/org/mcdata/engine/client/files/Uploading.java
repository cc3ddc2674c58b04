package org.mcdata.engine.client.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outbox;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.http.FileRequest;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.stream.Source;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.ReleaseStep;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/** Uploads a file, and then offers it (TS 23.282 7.5.2.4, 7.5.2.6). */
final class Uploading extends Sending {
  private final Outbox outbox;
  private final boolean deposit;

  Uploading(FileTools tools, Sds offer, Path source, Outbox outbox, boolean deposit) {
    super(tools, offer, source);
    this.deposit = deposit;
    this.outbox = outbox;
  }

  @Override
  protected CompletableFuture<?> attempt(Session session, Payload.File file) {
    Source counted =
        (offset, most) -> {
          show(State.RUNNING, offset);
          return source.read(offset, most);
        };
    CompletableFuture<FileRequest.Reply> upload =
        tools.content().upload(session, offer, counted, file.bytes());
    onInterrupt(() -> upload.cancel(false));
    return upload.thenCompose(
        reply -> {
          Outcome outcome = Outcomes.ofHttp(reply.status(), reply.error());
          if (outcome instanceof Outcome.Refused refused) {
            if (refused.reason() == Refusal.TOO_MANY_TRANSACTIONS) {
              throw LinkFailure.fault(refused.detail());
            }
            result.complete(refused);
            return result.thenRun(() -> {});
          }
          return tools
              .content()
              .locationOf(session, reply)
              .thenAccept(url -> offer(file.at(url, file.availableUntil())));
        });
  }

  static SipRequest offering(Session session, Sds offer, Payload.File uploaded, boolean deposit) {
    McDataInfo marks = SdsRequests.marks(offer).with(InfoField.DEPOSIT_FILE, deposit ? true : null);
    return session
        .request("MESSAGE", Service.FD)
        .with(
            new Body(RequestType.FILE.addressing(marks, offer.to(), session.clientId()))
                .plus(List.of(FdSignalling.of(offer, uploaded).toPart())));
  }

  private void offer(Payload.File uploaded) {
    show(State.RUNNING, uploaded.bytes());
    CompletableFuture<Outcome> offered =
        outbox.add(session -> offering(session, offer, uploaded, deposit));
    // The offer may be on its way, and then has to be called back.
    onInterrupt(
        () -> {
          if (offered.cancel(false) && !result.isCompletedExceptionally()) {
            outbox.add(
                session ->
                    OfferBook.Handle.of(offer, offer.to())
                        .termination(session, ReleaseStep.TERMINATE, ""));
          }
        });
    offered
        .thenAccept(result::complete)
        .whenComplete((done, failure) -> Optional.ofNullable(failure).ifPresent(this::fail));
  }
}
