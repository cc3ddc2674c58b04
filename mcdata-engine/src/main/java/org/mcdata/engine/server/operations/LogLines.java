package org.mcdata.engine.server.operations;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What of a log may leave the site. The program's own sentences have no message and no secret in
 * them, but an exception's words are a library's, and quote whatever it choked on.
 */
final class LogLines {
  static final String HIDDEN = "(left out)";

  private static final Pattern OWN =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\S+ (INFO |WARN |ERROR) \\[.*");
  private static final Pattern FRAME =
      Pattern.compile("\\t+(at [\\w.$/<>@-]+\\([\\w.: ]*\\)|\\.\\.\\. \\d+ common frames omitted)");
  private static final Pattern THROWN =
      Pattern.compile(
          "(\\t*(?:Caused by: |Suppressed: )?(?:java|javax|jdk|sun|org|io|com|gov)\\.[\\w.]+\\.[A-Z][\\w$]*)(: .*)?");
  private static final Pattern CREDENTIAL =
      Pattern.compile(
          "(?i)(\\b(?:Bearer|Basic|Digest) |(?:password|secret|token)\"? ?[=:] ?|(?<=://)[^/@\\s:]+:(?=[^/@\\s]+@))\\S.*");

  private LogLines() {}

  /** Empty if nothing of the line is known to be harmless. */
  static Optional<String> harmless(String line) {
    if (OWN.matcher(line).matches()) {
      return Optional.of(CREDENTIAL.matcher(line).replaceFirst("$1" + HIDDEN));
    } else if (FRAME.matcher(line).matches()) {
      return Optional.of(line);
    }
    Matcher thrown = THROWN.matcher(line);
    return thrown.matches() ? Optional.of(thrown.group(1)) : Optional.empty();
  }
}
