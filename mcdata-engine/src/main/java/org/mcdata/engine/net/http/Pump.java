package org.mcdata.engine.net.http;

import io.netty.channel.Channel;
import io.netty.channel.ChannelProgressiveFuture;
import io.netty.channel.ChannelProgressiveFutureListener;
import io.netty.channel.ChannelProgressivePromise;
import io.netty.util.concurrent.Future;
import java.io.EOFException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/** Writes a source to a connection, reading each piece only when the one before has left. */
final class Pump {
  static final Duration MAX_STALL = Duration.ofSeconds(60);

  static final int PIECE = 128 * 1024;

  private final Channel channel;
  private final Executor owner;
  private final Pieces source;
  private final long end;
  private final CompletableFuture<Boolean> whole = new CompletableFuture<>();

  private Pump(Channel channel, Executor owner, Pieces source, long end) {
    this.channel = channel;
    this.owner = owner;
    this.source = source;
    this.end = end;
  }

  /**
   * Gives whether it all left, and fails if the source does. Both happen on the source's executor.
   */
  static CompletableFuture<Boolean> run(
      Channel channel, Executor owner, Pieces source, long from, long length) {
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
        .at(offset, end - offset)
        .whenComplete(
            (piece, failure) -> {
              if (failure != null || piece.size() == 0) {
                whole.completeExceptionally(
                    failure != null
                        ? failure
                        : new UncheckedIOException(new EOFException("it has become shorter")));
              } else {
                write(piece, offset + piece.size());
              }
            });
  }

  private void write(Pieces.Piece piece, long after) {
    channel
        .eventLoop()
        .execute(
            () -> {
              ChannelProgressivePromise written = channel.newProgressivePromise();
              written.addListener(new Watch(after));
              channel.writeAndFlush(piece.message(), written);
            });
  }

  /** Follows one piece, on the connection's loop. */
  private final class Watch implements ChannelProgressiveFutureListener {
    private final long after;
    private Future<?> stalled = closeLater();

    Watch(long after) {
      this.after = after;
    }

    @Override
    public void operationProgressed(ChannelProgressiveFuture piece, long progress, long total) {
      stalled.cancel(false);
      stalled = closeLater();
    }

    @Override
    public void operationComplete(ChannelProgressiveFuture piece) {
      stalled.cancel(false);
      owner.execute(piece.isSuccess() ? () -> next(after) : () -> whole.complete(false));
    }

    private Future<?> closeLater() {
      return channel
          .eventLoop()
          .schedule(
              () -> {
                channel.close();
              },
              MAX_STALL.toMillis(),
              TimeUnit.MILLISECONDS);
    }
  }
}
