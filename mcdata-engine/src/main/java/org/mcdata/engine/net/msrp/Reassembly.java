package org.mcdata.engine.net.msrp;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;

/**
 * Puts one message together from chunks that may overlap, or come in any order (RFC 4975 7.3.1).
 */
final class Reassembly {
  private static final int MAX_GAPS = 4_096;

  /** From the start of each run of octets to its end. */
  private final NavigableMap<Long, Long> runs = new TreeMap<>();

  private final Incoming target;
  Instant lastHeard = Instant.EPOCH;
  private CompletableFuture<?> written = CompletableFuture.completedFuture(true);
  private long size = -1;
  private boolean whole;
  private @Nullable SipResponse refusal;

  Reassembly(Incoming target) {
    this.target = target;
  }

  /** One whose every chunk gets this answer. */
  static Reassembly refused(SipResponse answer) {
    Reassembly refused = new Reassembly(Incoming.discarding());
    refused.refusal = answer;
    return refused;
  }

  /** Never fails: a failure becomes the answer to the chunk. */
  CompletableFuture<?> write(long offset, Bytes piece) {
    if (refusal == null) {
      try {
        note(offset, offset + piece.size());
        CompletableFuture<?> step =
            target
                .write(offset, piece)
                .handle((done, failure) -> failure != null && refuse(Refused.answerTo(failure)));
        written = written.isDone() ? step : CompletableFuture.allOf(written, step);
        target.reached(contiguous());
      } catch (RuntimeException e) {
        refuse(Refused.answerTo(e));
      }
    }
    return written;
  }

  /** The answer to a chunk that ended at this offset. */
  CompletableFuture<SipResponse> endChunk(long offset, boolean isLast) {
    size = isLast ? offset : size;
    whole = refusal == null && size >= 0 && contiguous() >= size;
    boolean completes = whole;
    return written
        .thenCompose(
            done ->
                refusal == null && completes
                    ? target.complete(size)
                    : CompletableFuture.completedFuture(
                        requireNonNullElse(refusal, SipResponse.OK)))
        .exceptionally(Refused::answerTo);
  }

  boolean isWhole() {
    return whole;
  }

  boolean isRefused() {
    return refusal != null;
  }

  Optional<SipResponse> refusal() {
    return Optional.ofNullable(refusal);
  }

  long size() {
    return size;
  }

  void abort() {
    refuse(SipResponse.of(Refusal.CANCELLED));
  }

  private boolean refuse(SipResponse answer) {
    if (refusal == null) {
      refusal = answer;
      target.abort();
    }
    return true;
  }

  private long contiguous() {
    return runs.getOrDefault(0L, 0L);
  }

  private void note(long from, long to) {
    Map.Entry<Long, Long> before = runs.floorEntry(from);
    long start = before != null && before.getValue() >= from ? before.getKey() : from;
    Map<Long, Long> joined = runs.subMap(start, true, to, true);
    long end = joined.values().stream().reduce(to, Math::max);
    joined.clear();
    runs.put(start, end);
    Refused.unless(runs.size() <= MAX_GAPS, Refusal.TOO_LARGE);
  }
}
