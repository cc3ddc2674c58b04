package org.mcdata.engine.net.sip;

import org.mcdata.engine.model.Refusal;

/** Ends the handling of a request with a refusal, so that rules read as a list of conditions. */
public final class Refused extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient SipResponse response;

  public Refused(Refusal refusal) {
    this(SipResponse.of(refusal));
  }

  public Refused(SipResponse response) {
    super(response.describe(), null, false, false);
    this.response = response;
  }

  public static void unless(boolean condition, Refusal refusal) {
    if (!condition) {
      throw new Refused(refusal);
    }
  }

  public SipResponse response() {
    return response;
  }
}
