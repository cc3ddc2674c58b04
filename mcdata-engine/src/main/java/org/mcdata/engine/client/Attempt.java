package org.mcdata.engine.client;

import java.time.Duration;
import java.util.Optional;

/** What came of {@link McDataClient#sendOnce}. */
public sealed interface Attempt {
  record Decided(Outcome outcome) implements Attempt {}

  /** The server answered 503. If it could not store just then, the message may still arrive. */
  record Busy(Optional<Duration> retryAfter) implements Attempt {}

  /** Whether the server has it is not known. */
  record Unanswered() implements Attempt {}
}
