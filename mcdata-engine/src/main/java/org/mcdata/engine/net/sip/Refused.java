package org.mcdata.engine.net.sip;

import java.util.Optional;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.support.Futures;
import org.mcdata.engine.wire.MalformedException;
import org.slf4j.LoggerFactory;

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

  public static void ifAny(Optional<Refusal> objection) {
    if (objection.isPresent()) {
      throw new Refused(objection.get());
    }
  }

  public static void unless(boolean condition, Refusal refusal) {
    if (!condition) {
      throw new Refused(refusal);
    }
  }

  /** The answer to a request whose handling failed in this way. */
  public static SipResponse answerTo(Throwable thrown) {
    Throwable failure = Futures.unwrap(thrown);
    if (failure instanceof Refused refused) {
      return refused.response;
    }
    if (failure instanceof MalformedException) {
      return SipResponse.of(400, String.valueOf(failure.getMessage()));
    }
    LoggerFactory.getLogger(Refused.class).error("A request failed", failure);
    return SipResponse.of(500);
  }

  public SipResponse response() {
    return response;
  }
}
