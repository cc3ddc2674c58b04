package org.mcdata.engine.client.core;

import java.util.concurrent.CompletableFuture;

/** How a feature follows the link. */
public interface SessionListener {
  /** Runs after service authorisation. The link is up once every feature's step has completed. */
  default CompletableFuture<?> establish(Session session) {
    return CompletableFuture.completedFuture(true);
  }

  default void up(Session session) {}

  default void down() {}
}
