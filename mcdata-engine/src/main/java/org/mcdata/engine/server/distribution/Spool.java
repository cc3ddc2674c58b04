package org.mcdata.engine.server.distribution;

import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.stream.Source;

/**
 * A file that is read while it is still being written. Each recipient reads at its own pace, so
 * none holds up another. The last octet is kept back until the whole has been checked.
 */
final class Spool implements Source {
  private final Source file;
  private CompletableFuture<Void> growth = new CompletableFuture<>();
  private long available;
  private boolean whole;

  Spool(Source file) {
    this.file = file;
  }

  void reached(long contiguous) {
    if (contiguous - 1 > available) {
      grow(contiguous - 1);
    }
  }

  void complete(long size) {
    whole = true;
    grow(size);
  }

  @Override
  public CompletableFuture<Bytes> read(long offset, int most) {
    if (offset < available) {
      return file.read(offset, (int) Math.min(most, available - offset));
    }
    return whole
        ? CompletableFuture.completedFuture(Bytes.EMPTY)
        : growth.thenCompose(grown -> read(offset, most));
  }

  private void grow(long to) {
    available = to;
    CompletableFuture<Void> waiting = growth;
    growth = new CompletableFuture<>();
    waiting.complete(null);
  }
}
