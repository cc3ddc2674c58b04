package org.mcdata.engine.net.http;

import java.util.Locale;
import java.util.Optional;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.support.Futures;
import org.mcdata.engine.wire.MalformedException;
import org.slf4j.LoggerFactory;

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
        statusFor(refusal.status()), refusal.name().toLowerCase(Locale.ROOT), refusal.text());
  }

  /** For a rule that is shared with SIP. */
  public static HttpRefusal of(SipResponse refusal) {
    return refusal.refusal() == Refusal.OTHER
        ? new HttpRefusal(statusFor(refusal.status()), "invalid_request", refusal.cause())
        : new HttpRefusal(
            statusFor(refusal.status()),
            refusal.refusal().name().toLowerCase(Locale.ROOT),
            refusal.refusal() == Refusal.UNUSABLE_CRITERIA
                ? refusal.cause()
                : refusal.refusal().text());
  }

  /** The answer to a call whose handling failed in this way. */
  public static HttpRefusal after(Throwable failure) {
    Throwable cause = Futures.unwrap(failure);
    if (cause instanceof HttpRefusal refusal) {
      return refusal;
    } else if (cause instanceof MalformedException) {
      return badRequest(String.valueOf(cause.getMessage()));
    } else if (cause instanceof Refused refused) {
      return of(refused.response());
    }
    LoggerFactory.getLogger(HttpRefusal.class).error("An HTTP call failed", cause);
    return new HttpRefusal(500, "server_error", "the server failed; its log has the cause");
  }

  /** Runs a step of the answer. Whatever goes wrong in it, the call is answered. */
  public static void guarding(HttpCall call, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      after(e).answer(call);
    }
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

  /** HTTP has no "busy here" or "temporarily unavailable". The error code tells them apart. */
  private static int statusFor(int sipStatus) {
    return sipStatus / 10 == 48 || sipStatus >= 600 ? 409 : sipStatus;
  }
}
