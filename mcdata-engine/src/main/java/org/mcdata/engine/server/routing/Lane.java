package org.mcdata.engine.server.routing;

/** Each user has a separate allowance of requests in each lane. */
public enum Lane {
  ORDINARY(100, 500),
  /** Reports answer what the server delivered, which after an absence can be a great deal. */
  REPORTS(1_000, 5_000),
  /** What is said within a session or a transfer, over SIP or MSRP. */
  CALLS(1_000, 5_000),
  /** HTTP calls, so that a console's questions do not use up its messages. */
  API(100, 500);

  private final int perSecond;
  private final int burst;

  Lane(int perSecond, int burst) {
    this.perSecond = perSecond;
    this.burst = burst;
  }

  public int perSecond() {
    return perSecond;
  }

  public int burst() {
    return burst;
  }
}
