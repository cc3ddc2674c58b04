package org.mcdata.engine.net.http;

import io.netty.channel.Channel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.stream.Sink;

/**
 * Passes a body that is coming in to a sink, and reads no faster than that writes. On the channel's
 * loop.
 */
final class Drain {
  private final Channel channel;
  private final Executor owner;
  private final Sink sink;
  private final CompletableFuture<Boolean> whole = new CompletableFuture<>();
  private long offset;
  private long unwritten;
  private boolean ended;

  Drain(Channel channel, Executor owner, Sink sink) {
    this.channel = channel;
    this.owner = owner;
    this.sink = sink;
  }

  /**
   * Gives whether it all came and was written, and fails if the sink does. Both happen on the
   * sink's executor.
   */
  CompletableFuture<Boolean> whole() {
    return whole;
  }

  void take(Bytes piece) {
    long at = offset;
    offset += piece.size();
    count(piece.size());
    owner.execute(
        () ->
            CompletableFuture.completedFuture(piece)
                .thenCompose(
                    same ->
                        whole.isDone()
                            ? whole.thenApply(done -> true)
                            : sink.write(at, piece).thenApply(done -> true))
                .whenComplete(
                    (done, failure) -> {
                      if (failure != null) {
                        whole.completeExceptionally(failure);
                      }
                      channel.eventLoop().execute(() -> count(-piece.size()));
                    }));
  }

  void end() {
    ended = true;
    count(0);
  }

  void broken() {
    if (!ended) {
      owner.execute(() -> whole.complete(false));
    }
  }

  private void count(long change) {
    unwritten += change;
    channel.config().setAutoRead(unwritten < Sink.MAX_UNWRITTEN);
    if (ended && unwritten == 0) {
      owner.execute(() -> whole.complete(true));
    }
  }
}
