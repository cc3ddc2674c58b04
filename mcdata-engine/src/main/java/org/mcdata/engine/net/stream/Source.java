package org.mcdata.engine.net.stream;

import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Bytes;

/**
 * Octets that can be read from any place. Called on its owner's loop, where its futures complete.
 */
public interface Source {
  /** At least one octet and at most this many, when there are any; none at the end. */
  CompletableFuture<Bytes> read(long offset, int most);

  static Source of(Bytes bytes) {
    return (offset, most) -> {
      byte[] piece = new byte[(int) Math.min(most, bytes.size() - offset)];
      bytes.asBuffer().get((int) offset, piece);
      return CompletableFuture.completedFuture(Bytes.of(piece));
    };
  }
}
