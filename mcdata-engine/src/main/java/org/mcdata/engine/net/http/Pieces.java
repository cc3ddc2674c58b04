package org.mcdata.engine.net.http;

import io.netty.buffer.Unpooled;
import io.netty.channel.DefaultFileRegion;
import io.netty.handler.codec.http.DefaultHttpContent;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.net.stream.Source;

/** The body of an answer, in the form in which Netty writes it. */
interface Pieces {
  /** A {@code size} of 0 is the end. */
  record Piece(Object message, long size) {}

  /**
   * The next, of at most {@code left} octets. Called on the owner's executor, where it completes.
   */
  CompletableFuture<Piece> at(long offset, long left);

  default Pieces counted(LongConsumer leaving) {
    return (offset, left) ->
        at(offset, left)
            .thenApply(
                piece -> {
                  leaving.accept(piece.size());
                  return piece;
                });
  }

  static Pieces copiedFrom(Source source) {
    return (offset, left) ->
        source
            .read(offset, (int) Math.min(Pump.PIECE, left))
            .thenApply(
                bytes ->
                    new Piece(
                        new DefaultHttpContent(Unpooled.wrappedBuffer(bytes.asBuffer())),
                        bytes.size()));
  }

  /**
   * From the system's cache to the socket with no copy, which TLS rules out. The pieces grow while
   * the reader keeps up, so that a slow one's progress is still known closely. Each is made ready
   * while the one before it leaves.
   */
  final class Uncopied implements Pieces {
    private static final long LARGEST = 8 << 20;
    private static final long QUICK_NANOS = 50_000_000;

    private final DiskFile file;
    private long size = Pump.PIECE;
    private long last = System.nanoTime();
    private @Nullable CompletableFuture<Piece> ahead;

    Uncopied(DiskFile file) {
      this.file = file;
    }

    @Override
    public CompletableFuture<Piece> at(long offset, long left) {
      long now = System.nanoTime();
      size =
          now - last < QUICK_NANOS ? Math.min(LARGEST, 2 * size) : Math.max(Pump.PIECE, size / 4);
      last = now;
      return (ahead == null ? prepare(offset, left) : ahead)
          .thenApply(
              piece -> {
                long rest = left - piece.size();
                ahead = rest > 0 ? prepare(offset + piece.size(), rest) : null;
                return piece;
              });
    }

    private CompletableFuture<Piece> prepare(long offset, long left) {
      return file.cache(offset, Math.min(size, left))
          .thenApply(stretch -> new Piece(new Region(stretch, offset), stretch.length()));
    }
  }

  /** Leaves the file open for the next. */
  final class Region extends DefaultFileRegion {
    Region(DiskFile.Stretch stretch, long offset) {
      super(stretch.channel(), offset, stretch.length());
    }

    @Override
    protected void deallocate() {}
  }
}
