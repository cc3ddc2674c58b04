package org.mcdata.engine.support;

/** Allows a burst, and then a steady rate. It starts full. */
public final class TokenBucket {
  private final int burst;
  private final int perSecond;
  private double tokens;
  private long atMillis;

  public TokenBucket(int burst, int perSecond) {
    this.burst = burst;
    this.perSecond = perSecond;
    tokens = burst;
  }

  /** Takes nothing unless there is enough. A clock that is set back earns none. */
  public boolean take(int cost, long nowMillis) {
    double earned = (double) Math.max(0, nowMillis - atMillis) * perSecond / 1_000;
    tokens = Math.min(burst, tokens + earned);
    atMillis = nowMillis;
    if (tokens < cost) {
      return false;
    }
    tokens -= cost;
    return true;
  }
}
