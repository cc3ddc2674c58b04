package org.mcdata.engine.net.http;

import java.util.Locale;
import org.mcdata.engine.model.Refusal;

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

  public static void unless(boolean condition, Refusal refusal) {
    if (!condition) {
      throw of(refusal);
    }
  }

  public void answer(HttpCall call) {
    call.refuse(status, error, String.valueOf(getMessage()));
  }
}
