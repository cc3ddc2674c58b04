package org.mcdata.engine.client.files;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.http.FileRequest;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.net.stream.Sink;
import org.mcdata.engine.wire.FileHash;

/**
 * Fetches an offered file by whichever route it comes, and goes on from what it has when one
 * breaks.
 */
final class Download extends Job {
  private static final Pattern RANGE_START = Pattern.compile("(?i)bytes (\\d{1,18})-");

  /** For a streamed file to be offered again. A server that crashed under it will never say. */
  private static final Duration MAX_WAIT = Duration.ofMinutes(30);

  private final OfferInbox inbox;
  private final ReceivedSds offer;
  private final Payload.File file;
  private final Path target;
  private final DiskFile part;
  private Scheduler.Timer patience = Scheduler.Timer.NONE;
  private boolean busy;
  private boolean startedAfresh;

  Download(FileTools tools, OfferInbox inbox, ReceivedSds offer, Path target) {
    super(tools, target);
    this.inbox = inbox;
    this.offer = offer;
    this.target = target;
    file =
        offer
            .sds()
            .file()
            .orElseThrow(() -> new IllegalArgumentException("the message offers no file"));
    part = DiskFile.writing(tools.disk(), target.resolveSibling(target.getFileName() + ".part"));
  }

  /** Something new is known of the offer. */
  void advance() {
    OfferBook.Key key = OfferBook.Key.of(offer);
    if (tools.book().gone.get(key).orElse(false)) {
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
    return outcome instanceof Outcome.Refused ? part.delete() : part.close();
  }

  private CompletableFuture<?> fetch(Session session, String url) {
    return part.size()
        .thenCompose(
            had -> {
              CompletableFuture<FileRequest.Reply> request =
                  tools.content().download(session, url, had, this::sinkFor);
              onInterrupt(() -> request.cancel(false));
              return request.thenCompose(reply -> afterFetch(session, url, reply, had > 0));
            });
  }

  private Optional<Sink> sinkFor(FileRequest.Reply head) {
    if (head.status() != 200 && head.status() != 206) {
      return Optional.empty();
    }
    Matcher range = RANGE_START.matcher(head.headers().first("Content-Range").orElse(""));
    long start = head.status() == 206 && range.find() ? Long.parseLong(range.group(1)) : 0;
    part.truncate(start);
    return Optional.of((offset, piece) -> write(start + offset, piece));
  }

  private CompletableFuture<Boolean> afterFetch(
      Session session, String url, FileRequest.Reply reply, boolean resumed) {
    if (reply.status() != 416
        && Outcomes.ofHttp(reply.status(), reply.error()) instanceof Outcome.Refused refused) {
      return CompletableFuture.completedFuture(
          result.complete(
              reply.status() / 100 == 4 ? Outcomes.refused(Refusal.UNKNOWN_FILE) : refused));
    }
    return isRight(
            FileHash.parse(file.hash())
                .or(() -> reply.headers().first("Repr-Digest").flatMap(FileHash::ofReprDigest)))
        .thenCompose(
            right -> {
              if (right) {
                return keep();
              }
              // What was on the disk may have been wrong, so it gets one try from the start.
              Refused.unless(resumed && !startedAfresh, Refusal.WRONG_HASH);
              startedAfresh = true;
              return part.truncate(0)
                  .thenCompose(emptied -> fetch(session, url))
                  .thenApply(done -> true);
            });
  }

  private CompletableFuture<?> write(long offset, Bytes piece) {
    Refused.unless(file.bytes() < 0 || offset + piece.size() <= file.bytes(), Refusal.WRONG_HASH);
    return part.write(offset, piece).thenRun(() -> show(State.RUNNING, offset + piece.size()));
  }

  private CompletableFuture<Boolean> isRight(Optional<FileHash> expected) {
    CompletableFuture<Boolean> hashFits =
        expected
            .map(hash -> part.hash(hash.algorithm()).thenApply(hash::equals))
            .orElse(CompletableFuture.completedFuture(true));
    return part.size()
        .thenCombine(
            hashFits,
            (size, fits) -> {
              show(State.RUNNING, size);
              return fits && (file.bytes() < 0 || file.bytes() == size);
            });
  }

  private CompletableFuture<Boolean> keep() {
    return result.isDone()
        ? CompletableFuture.completedFuture(false)
        : part.moveTo(target).thenApply(moved -> result.complete(Outcomes.ACCEPTED));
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
