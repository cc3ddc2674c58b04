package org.mcdata.console.bench.load;

import java.time.Duration;

/** The ordinary traffic of a benchmark: {@code rate} messages a second, with texts of this size. */
public record Load(int rate, int bytes, Duration warmUp, Duration measured) {
  /** A radio waits for each answer before its next message, so each has only a few to send. */
  private static final int RATE_OF_A_RADIO = 10;

  private static final int FEWEST_RADIOS = 20;

  int radios() {
    return Math.max(FEWEST_RADIOS, rate / RATE_OF_A_RADIO);
  }
}
