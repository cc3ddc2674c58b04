package org.mcdata.engine.net.http;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.DefaultHttpContent;
import io.netty.util.concurrent.Future;
import java.io.EOFException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.stream.Source;

/** Writes a source to a connection, reading each piece only when the one before has left. */
final class Pump {
  static final Duration MAX_STALL = Duration.ofSeconds(60);

  private static final int PIECE = 128 * 1024;

  private final Channel channel;
  private final Executor owner;
  private final Source source;
  private final long end;
  private final CompletableFuture<Boolean> whole = new CompletableFuture<>();

  private Pump(Channel channel, Executor owner, Source source, long end) {
    this.channel = channel;
    this.owner = owner;
    this.source = source;
    this.end = end;
  }

  /**
   * Gives whether it all left, and fails if the source does. Both happen on the source's executor.
   */
  static CompletableFuture<Boolean> run(
      Channel channel, Executor owner, Source source, long from, long length) {
    Pump pump = new Pump(channel, owner, source, from + length);
    owner.execute(() -> pump.next(from));
    return pump.whole;
  }

  private void next(long offset) {
    if (offset >= end || !channel.isActive()) {
      whole.complete(offset >= end);
      return;
    }
    source
        .read(offset, (int) Math.min(PIECE, end - offset))
        .whenComplete(
            (piece, failure) -> {
              if (failure != null || piece.isEmpty()) {
                whole.completeExceptionally(
                    failure != null
                        ? failure
                        : new UncheckedIOException(new EOFException("it has become shorter")));
              } else {
                write(piece, offset + piece.size());
              }
            });
  }

  private void write(Bytes piece, long after) {
    Future<?> stalled =
        channel
            .eventLoop()
            .schedule(
                () -> {
                  channel.close();
                },
                MAX_STALL.toMillis(),
                TimeUnit.MILLISECONDS);
    channel
        .writeAndFlush(new DefaultHttpContent(Unpooled.wrappedBuffer(piece.asBuffer())))
        .addListener(
            written -> {
              stalled.cancel(false);
              owner.execute(written.isSuccess() ? () -> next(after) : () -> whole.complete(false));
            });
  }
}
