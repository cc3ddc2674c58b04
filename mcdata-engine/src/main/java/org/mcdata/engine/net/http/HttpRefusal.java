package org.mcdata.engine.net.http;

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

  public int status() {
    return status;
  }

  void answer(HttpCall call) {
    call.refuse(status, error, String.valueOf(getMessage()));
  }
}
