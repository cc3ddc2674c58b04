package org.mcdata.engine.client.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.http.FileRequest;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.net.stream.Sink;
import org.mcdata.engine.wire.FileHash;

/** Fetches a file by HTTP, goes on from what it has after a break, and checks the whole. */
abstract class Fetching extends Job {
  private static final Pattern RANGE_START = Pattern.compile("(?i)bytes (\\d{1,18})-");

  protected final Payload.File file;
  protected final DiskFile part;
  private final Path target;
  private boolean startedAfresh;

  Fetching(FileTools tools, Payload.File file, Path target) {
    super(tools, target);
    this.file = file;
    this.target = target;
    part = DiskFile.writing(tools.disk(), target.resolveSibling(target.getFileName() + ".part"));
  }

  @Override
  protected CompletableFuture<?> cleanUp(@Nullable Outcome outcome) {
    return outcome instanceof Outcome.Refused ? part.delete() : part.close();
  }

  protected final CompletableFuture<?> fetch(Session session, String url) {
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

  protected final CompletableFuture<?> write(long offset, Bytes piece) {
    Refused.unless(file.bytes() < 0 || offset + piece.size() <= file.bytes(), Refusal.WRONG_HASH);
    return part.write(offset, piece).thenRun(() -> show(State.RUNNING, offset + piece.size()));
  }

  protected final CompletableFuture<Boolean> isRight(Optional<FileHash> expected) {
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

  protected final CompletableFuture<Boolean> keep() {
    return result.isDone()
        ? CompletableFuture.completedFuture(false)
        : part.moveTo(target).thenApply(moved -> result.complete(Outcomes.ACCEPTED));
  }
}
