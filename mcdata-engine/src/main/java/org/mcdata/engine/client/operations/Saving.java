package org.mcdata.engine.client.operations;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.net.http.FileRequest;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.net.stream.PrivateFiles;
import org.mcdata.engine.net.stream.Sink;
import org.mcdata.engine.support.Futures;

/** One answer's way into a file, which gets its name only when it is whole. On the loop. */
final class Saving {
  private final Disk disk;
  private final Path target;
  private final LongConsumer progress;
  private final CompletableFuture<Boolean> abandoned = new CompletableFuture<>();

  /** Starts the request, given where its body goes. */
  interface Request {
    CompletableFuture<FileRequest.Reply> start(Function<FileRequest.Reply, Optional<Sink>> sink);
  }

  Saving(Disk disk, Path target, LongConsumer progress) {
    this.disk = disk;
    this.target = target.toAbsolutePath();
    this.progress = progress;
  }

  CompletableFuture<Path> run(Request request) {
    return disk.run(() -> PrivateFiles.draftOf(target))
        .thenCompose(draft -> fetch(request, DiskFile.writing(disk, draft)))
        .exceptionallyCompose(
            failure -> CompletableFuture.failedFuture(explain(Futures.unwrap(failure))));
  }

  void abandon() {
    abandoned.complete(true);
  }

  private CompletableFuture<Path> fetch(Request request, DiskFile draft) {
    Sink counted =
        (offset, piece) ->
            draft.write(offset, piece).thenRun(() -> progress.accept(offset + piece.size()));
    CompletableFuture<FileRequest.Reply> reply =
        request.start(head -> head.status() == 200 ? Optional.of(counted) : Optional.empty());
    abandoned.thenRun(() -> reply.cancel(false));
    return reply
        .thenCompose(
            answer -> {
              if (answer.status() == 0) {
                throw LinkFailure.lost("The link broke before the file had come: try again.");
              } else if (answer.status() != 200) {
                throw OperationsDesk.refusal(answer.status(), answer.error());
              }
              return draft.moveTo(target).thenApply(moved -> target);
            })
        .exceptionallyCompose(
            failure ->
                draft.delete().thenCompose(deleted -> CompletableFuture.failedFuture(failure)));
  }

  private Throwable explain(Throwable failure) {
    return failure instanceof UncheckedIOException
        ? LinkFailure.fault(
            target
                + " cannot be written: check that its folder exists and may be written to, and that the disk has room.")
        : failure;
  }
}
