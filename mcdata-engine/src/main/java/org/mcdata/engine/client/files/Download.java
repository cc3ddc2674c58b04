package org.mcdata.engine.client.files;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.FileHash;

/**
 * Fetches an offered file by whichever route it comes, and goes on from what it has when one
 * breaks.
 */
final class Download extends Fetching {

  /** For a streamed file to be offered again. A server that crashed under it will never say. */
  private static final Duration MAX_WAIT = Duration.ofMinutes(30);

  private final OfferInbox inbox;
  private final ReceivedSds offer;

  private Scheduler.Timer patience = Scheduler.Timer.NONE;
  private boolean busy;

  Download(FileTools tools, OfferInbox inbox, ReceivedSds offer, Path target) {
    super(
        tools,
        offer
            .sds()
            .file()
            .orElseThrow(() -> new IllegalArgumentException("the message offers no file")),
        target);
    this.inbox = inbox;
    this.offer = offer;
  }

  /** Something new is known of the offer. */
  void advance() {
    OfferBook.Key key = OfferBook.Key.of(offer);
    if (tools.book().gone.find(key).orElse(false)) {
      result.complete(Outcomes.refused(Refusal.UNKNOWN_FILE));
    }
    if (busy || result.isDone()) {
      return;
    }
    patience.cancel();
    Optional<Invitation> invitation = inbox.invitation(key);
    Optional<String> url = tools.book().urlOf(offer);
    busy = invitation.isPresent() || url.isPresent();
    if (invitation.isPresent()) {
      onInterrupt(invitation.get()::giveUp);
      invitation.get().accept(new Arrival());
    } else if (url.isPresent()) {
      onInterrupt(() -> {});
      whenUp(session -> fetch(session, url.get()));
    } else {
      patience =
          tools
              .loop()
              .after(MAX_WAIT, () -> result.complete(Outcomes.refused(Refusal.UNKNOWN_FILE)));
    }
  }

  @Override
  protected void begin() {
    if (!inbox.track(offer, this)) {
      fail(new Problem("That file is being downloaded already: wait for it, or cancel it."));
      return;
    }
    inbox.decide(offer, Disposition.FILE_ACCEPTED);
    advance();
    if (!busy) {
      whenUp(inbox::requestList);
    }
  }

  @Override
  protected CompletableFuture<?> cleanUp(@Nullable Outcome outcome) {
    inbox.untrack(offer, this);
    patience.cancel();
    if (outcome instanceof Outcome.Accepted) {
      inbox.decide(offer, Disposition.FILE_DOWNLOADED);
    }
    return super.cleanUp(outcome);
  }

  /** The file coming over MSRP. */
  private final class Arrival implements Invitation.Taker {
    private long contiguous;
    private boolean completing;

    @Override
    public CompletableFuture<?> write(long offset, Bytes piece) {
      return Download.this
          .write(offset, piece)
          .whenComplete(
              (done, failure) -> Optional.ofNullable(failure).ifPresent(Download.this::fail));
    }

    @Override
    public void reached(long upTo) {
      contiguous = upTo;
    }

    @Override
    public CompletableFuture<SipResponse> complete(long size) {
      completing = true;
      // The server ends the call, once it has had the answer.
      onInterrupt(() -> {});
      return part.truncate(size)
          .thenCompose(cut -> isRight(FileHash.parse(file.hash())))
          .thenCompose(
              right -> {
                Refused.unless(right, Refusal.WRONG_HASH);
                return keep();
              })
          .handle(
              (kept, failure) -> {
                Optional.ofNullable(failure).ifPresent(Download.this::fail);
                return failure == null && kept
                    ? SipResponse.OK
                    : SipResponse.of(Refusal.WRONG_HASH);
              });
    }

    @Override
    public void ended(Call.End end) {
      if (completing) {
        return;
      }
      if (end.refusal().isSuccess() && !end.isBreak() && !end.reason().equals(Reason.SUCCEEDED)) {
        result.complete(new Outcome.Refused(Refusal.RELEASED, end.reason().text()));
      } else {
        part.truncate(contiguous);
        show(State.WAITING, contiguous);
        busy = false;
        advance();
      }
    }
  }
}
