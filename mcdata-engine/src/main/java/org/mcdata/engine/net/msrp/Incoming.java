package org.mcdata.engine.net.msrp;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.stream.Sink;

/**
 * Takes one message as its chunks come, in any order. A call may throw {@link Refused}, and a
 * future may fail with it, to refuse the rest.
 */
public interface Incoming extends Sink {
  /** All octets before this have been given to {@link #write}. */
  default void reached(long contiguous) {}

  /** Every write has completed. The last chunk gets the answer that this gives. */
  CompletableFuture<SipResponse> complete(long size);

  /** It will not be completed. */
  default void abort() {}

  /** For a small message that says nothing new. */
  static Incoming discarding() {
    return inMemory(
        0, Payload.MAX_BYTES, ignored -> CompletableFuture.completedFuture(SipResponse.OK));
  }

  /** For a message that is small enough to hold, and of this size if that is known. */
  static Incoming inMemory(
      long size, int limit, Function<Bytes, CompletableFuture<SipResponse>> whole) {
    return inMemory(size, limit, whole, () -> {});
  }

  static Incoming inMemory(
      long size,
      int limit,
      Function<Bytes, CompletableFuture<SipResponse>> whole,
      Runnable aborted) {
    return new Incoming() {
      private byte[] octets = new byte[0];

      @Override
      public CompletableFuture<?> write(long offset, Bytes piece) {
        Refused.unless(Math.max(size, offset + piece.size()) <= limit, Refusal.TOO_LARGE);
        int end = (int) offset + piece.size();
        if (end > octets.length) {
          octets = Arrays.copyOf(octets, Math.min(limit, Math.max(end, 2 * octets.length)));
        }
        piece.asBuffer().get(octets, (int) offset, piece.size());
        return CompletableFuture.completedFuture(true);
      }

      @Override
      public CompletableFuture<SipResponse> complete(long length) {
        return whole.apply(Bytes.of(octets, 0, (int) length));
      }

      @Override
      public void abort() {
        aborted.run();
      }
    };
  }
}
