package org.mcdata.engine.net.stream;

import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Bytes;

/** Takes octets at any place. Called on its owner's loop, where its futures complete in order. */
public interface Sink {
  /** How much a sink may have unwritten before its socket is no longer read. */
  int MAX_UNWRITTEN = 1 << 20;

  CompletableFuture<?> write(long offset, Bytes piece);
}
