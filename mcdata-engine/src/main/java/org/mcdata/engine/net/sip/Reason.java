package org.mcdata.engine.net.sip;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.model.ReleaseAction;

/** The Reason header (RFC 3326), which tells why something is being ended. */
public record Reason(int cause, String text) {
  public static final Reason NONE = new Reason(200, "");
  public static final Reason SUCCEEDED = new Reason(200, "transmission succeeded");
  public static final Reason FAILED = new Reason(480, "transmission failed");

  private static final Pattern CAUSE = Pattern.compile("(?i);\\s*cause\\s*=\\s*(\\d{1,3})");
  private static final Pattern TEXT =
      Pattern.compile("(?i);\\s*text\\s*=\\s*\"((?:[^\"\\\\]++|\\\\.)*+)\"");

  public static Reason saying(String text) {
    return new Reason(200, text);
  }

  public static Reason in(Headers headers) {
    String value = headers.first("Reason").orElse("");
    Matcher cause = CAUSE.matcher(value);
    Matcher text = TEXT.matcher(value);
    String words = text.find() ? text.group(1).replaceAll("\\\\(.)", "$1").strip() : "";
    if (words.equalsIgnoreCase(SUCCEEDED.text)) {
      return SUCCEEDED;
    }
    return new Reason(
        cause.find() ? Integer.parseInt(cause.group(1)) : 200,
        words.substring(0, Math.min(words.length(), ReleaseAction.MAX_REASON)));
  }

  public boolean isFailure() {
    return cause >= 400 || text.equalsIgnoreCase(FAILED.text);
  }

  /** None, if there is nothing to say. */
  public Headers toHeaders() {
    String quoted = text.replaceAll("\\p{Cntrl}", " ").replaceAll("[\"\\\\]", "\\\\$0");
    return text.isEmpty()
        ? Headers.NONE
        : Headers.NONE.plus("Reason", "SIP;cause=" + cause + ";text=\"" + quoted + '"');
  }
}
