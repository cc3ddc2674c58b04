package org.mcdata.engine.server.sds;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import org.mcdata.engine.model.McDataId;

/**
 * Notices a radio that sends emergency messages faster than a person could. They are all accepted,
 * but go behind everyone else's until the radio has been quiet for a while.
 */
final class Floods {
  /** Below any priority that a site can give. */
  static final int PRIORITY = -1;

  private static final int MOST_IN_A_RUN = 20;
  private static final Duration QUIET = Duration.ofSeconds(5);

  private final InstantSource clock;
  private final Map<McDataId, Run> runs = new HashMap<>();

  private record Run(long messages, Instant last) {}

  Floods(InstantSource clock) {
    this.clock = clock;
  }

  /** Counts a message, and gives whether it is part of a flood. */
  boolean count(McDataId sender) {
    Instant now = clock.instant();
    Run run = runs.get(sender);
    long messages = run == null || run.last().plus(QUIET).isBefore(now) ? 1 : run.messages() + 1;
    runs.put(sender, new Run(messages, now));
    return messages > MOST_IN_A_RUN;
  }
}
