package org.mcdata.engine.model;

/** The server's final no to a call that would have given a result. Its message says why. */
public final class Declined extends Problem {
  private static final long serialVersionUID = 1L;

  private final Refusal reason;

  public Declined(Refusal reason, String sentence) {
    super(sentence);
    this.reason = reason;
  }

  public Refusal reason() {
    return reason;
  }
}
