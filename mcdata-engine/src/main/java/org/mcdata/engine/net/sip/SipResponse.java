package org.mcdata.engine.net.sip;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;

/** A SIP response. The exchange that sends it adds the headers that echo the request. */
public record SipResponse(int status, String reason, Headers headers, Part content)
    implements SipMessage {
  /** Stands in for the response when the connection closed, or none came in time. */
  public static final SipResponse NO_ANSWER =
      new SipResponse(0, "No answer", Headers.NONE, NO_CONTENT);

  public static final SipResponse OK = of(200);
  public static final SipResponse ACCEPTED = of(202);

  /** The warning of a success that granted less than was asked. */
  public static final String GRANTED_IN_PART = "149 SIP INFO request pending";

  /** The control indication "request to transmit is queued". */
  public static final SipResponse QUEUED =
      of(182, "215 request to transmit is queued by the server");

  private static final int MAX_WARNING = 300;
  private static final Pattern WARNING_CODE = Pattern.compile("\"\\s*(\\d{3})\\b");
  private static final Pattern SECONDS = Pattern.compile("^\\d{1,6}");

  public static SipResponse of(int status) {
    return new SipResponse(status, reasonFor(status), Headers.NONE, NO_CONTENT);
  }

  /** With the cause in a Warning header. */
  public static SipResponse of(int status, String cause) {
    String brief = cause.substring(0, Math.min(cause.length(), MAX_WARNING));
    return of(status).with("Warning", "399 mcdata \"" + brief.replaceAll("[\"\\\\]", "'") + '"');
  }

  public static SipResponse of(Refusal refusal) {
    return of(
        refusal.status(), (refusal.warning() == 0 ? "" : refusal.warning() + " ") + refusal.text());
  }

  /**
   * For a refusal that came by a route with no SIP status. Its words restore it, if they are known.
   */
  public static SipResponse explained(int otherwise, String cause) {
    return Stream.of(Refusal.values())
        .filter(known -> cause.endsWith(known.text()))
        .map(SipResponse::of)
        .findFirst()
        .orElseGet(() -> of(otherwise, cause));
  }

  public static SipResponse unavailable(String cause, Duration retryAfter) {
    return of(503, cause).with("Retry-After", retryAfter.toSeconds());
  }

  public SipResponse with(String name, Object value) {
    return new SipResponse(status, reason, headers.plus(name, value), content);
  }

  public SipResponse with(Headers more) {
    return new SipResponse(status, reason, headers.plus(more), content);
  }

  public SipResponse with(Body body) {
    return new SipResponse(status, reason, headers, body.encode());
  }

  public boolean isSuccess() {
    return status / 100 == 2;
  }

  public boolean isProvisional() {
    return status / 100 == 1;
  }

  /** The words of its Warning header, or nothing. */
  public String cause() {
    return headers
        .first("Warning")
        .orElse("")
        .replaceFirst("^[^\"]*\"", "")
        .replaceFirst("\"[^\"]*$", "");
  }

  public boolean isChallenge() {
    return status == 401 || status == 407;
  }

  public boolean isLost() {
    return status == 0;
  }

  /** Whether the same request may succeed later. */
  public boolean isTemporary() {
    return isLost()
        || status == 408
        || status == 480
        || status == 500
        || status == 503
        || status == 504;
  }

  public Refusal refusal() {
    String warning = headers.first("Warning").orElse("");
    Matcher code = WARNING_CODE.matcher(warning);
    return Refusal.of(status, code.find() ? Integer.parseInt(code.group(1)) : 0, warning);
  }

  public Optional<Duration> retryAfter() {
    Matcher seconds = SECONDS.matcher(headers.token("Retry-After"));
    return seconds.find()
        ? Optional.of(Duration.ofSeconds(Long.parseLong(seconds.group())))
        : Optional.empty();
  }

  /** The status and the cause, for a log or a technician. */
  public String describe() {
    return isLost()
        ? "no answer"
        : status
            + " "
            + reason
            + headers
                .first("Warning")
                .map(warning -> ", " + warning.replaceFirst("^[^\"]*", ""))
                .orElse("");
  }

  private static String reasonFor(int status) {
    return switch (status) {
      case 100 -> "Trying";
      case 180 -> "Ringing";
      case 182 -> "Queued";
      case 200 -> "OK";
      case 202 -> "Accepted";
      case 300 -> "Multiple Choices";
      case 400 -> "Bad Request";
      case 401 -> "Unauthorized";
      case 403 -> "Forbidden";
      case 404 -> "Not Found";
      case 405 -> "Method Not Allowed";
      case 407 -> "Proxy Authentication Required";
      case 408 -> "Request Timeout";
      case 412 -> "Conditional Request Failed";
      case 413 -> "Request Entity Too Large";
      case 420 -> "Bad Extension";
      case 422 -> "Session Interval Too Small";
      case 423 -> "Interval Too Brief";
      case 480 -> "Temporarily Unavailable";
      case 481 -> "Call/Transaction Does Not Exist";
      case 486 -> "Busy Here";
      case 487 -> "Request Terminated";
      case 488 -> "Not Acceptable Here";
      case 469 -> "Bad Info Package";
      case 489 -> "Bad Event";
      case 500 -> "Server Internal Error";
      case 503 -> "Service Unavailable";
      default -> "Refused";
    };
  }
}
