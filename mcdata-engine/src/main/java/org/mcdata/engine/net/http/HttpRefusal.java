package org.mcdata.engine.net.http;

import java.util.Locale;
import java.util.Optional;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.SipResponse;

/** Ends the handling of a call with an error. */
public final class HttpRefusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final String error;

  public HttpRefusal(int status, String error, String description) {
    super(description, null, false, false);
    this.status = status;
    this.error = error;
  }

  public static HttpRefusal badRequest(String description) {
    return new HttpRefusal(400, "invalid_request", description);
  }

  /** Its name, in lower case, is the error code. */
  public static HttpRefusal of(Refusal refusal) {
    return new HttpRefusal(
        refusal.status(), refusal.name().toLowerCase(Locale.ROOT), refusal.text());
  }

  /** For a rule that is shared with SIP. */
  public static HttpRefusal of(SipResponse refusal) {
    return refusal.refusal() == Refusal.OTHER
        ? new HttpRefusal(refusal.status(), "invalid_request", refusal.cause())
        : of(refusal.refusal());
  }

  public static void ifAny(Optional<Refusal> objection) {
    if (objection.isPresent()) {
      throw of(objection.get());
    }
  }

  public static void unless(boolean condition, Refusal refusal) {
    if (!condition) {
      throw of(refusal);
    }
  }

  public void answer(HttpCall call) {
    call.refuse(status, error, String.valueOf(getMessage()));
  }
}
