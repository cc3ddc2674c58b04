package org.mcdata.engine.client.files;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.media.OneWay;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.msrp.Outgoing;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.stream.Source;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.xml.RequestType;

/** Sends a file over MSRP (TS 23.282 7.5.2.5, 7.5.2.7). */
final class Streaming extends Sending {
  private static final int MAX_ATTEMPTS = 8;
  private static final int PIECES_PER_SECOND = 10;

  private final long bytesPerSecond;

  Streaming(FileTools tools, Sds offer, Path source, long bytesPerSecond) {
    super(tools, offer, source);
    this.bytesPerSecond = bytesPerSecond;
  }

  @Override
  protected CompletableFuture<?> attempt(Session session, Payload.File file) {
    show(State.WAITING, 0);
    Call call =
        tools
            .line()
            .start(
                session,
                RequestType.FILE,
                offer.to(),
                SdsRequests.marks(offer),
                MsrpMedia.ofFile(file, bytesPerSecond),
                List.of(FdSignalling.of(offer, file).toPart()));
    CompletableFuture<SipResponse> sending =
        OneWay.run(
            tools.engagements(),
            call,
            offer,
            new OneWay.Load() {
              @Override
              public CompletableFuture<SipResponse> send(Call connected) {
                show(State.RUNNING, 0);
                return connected.send(
                    new Outgoing(
                        MediaTypes.FILE, file.bytes(), paced(), upTo -> show(State.RUNNING, upTo)));
              }

              @Override
              public long remaining() {
                return file.bytes() - bytesDone();
              }

              @Override
              public void queued() {
                show(State.QUEUED, 0);
              }
            });
    onInterrupt(() -> sending.complete(SipResponse.of(Refusal.CANCELLED)));
    return sending.thenAccept(
        answer -> {
          Refusal refusal = answer.refusal();
          boolean mayPass =
              refusal == Refusal.TOO_MANY_TRANSACTIONS
                  || refusal == Refusal.NOT_SIGNED_IN
                  || (answer.isTemporary()
                      && refusal != Refusal.DECLINED
                      && refusal != Refusal.UNREACHABLE);
          if (!answer.isSuccess() && mayPass && failures() < MAX_ATTEMPTS) {
            throw LinkFailure.of("file", answer);
          }
          result.complete(Outcomes.of(answer));
        });
  }

  private Source paced() {
    if (bytesPerSecond <= 0) {
      return source;
    }
    Instant start = tools.loop().instant();
    return (offset, most) -> {
      CompletableFuture<Void> due = new CompletableFuture<>();
      tools
          .loop()
          .after(
              Duration.between(
                  tools.loop().instant(), start.plusMillis(offset * 1_000 / bytesPerSecond)),
              () -> due.complete(null));
      return due.thenCompose(
          now ->
              source.read(
                  offset, (int) Math.min(most, Math.max(1, bytesPerSecond / PIECES_PER_SECOND))));
    };
  }
}
