package org.mcdata.engine.wire.api;

import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code GET /health}.
 *
 * @param term the leader's fencing number, which rises at each take-over; null on a standby and on
 *     the embedded database
 */
public record Pulse(String status, @Nullable Long term) {
  public static final String PATH = "/health";

  /** A standby's status, and the error with which it answers on any other path. */
  public static final String STANDBY = "standby";
}
