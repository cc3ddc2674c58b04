package org.mcdata.engine.net.sip;

import java.util.Optional;

/**
 * Recognises the plainest forms of what every request has, which is how nearly all are written.
 * Anything else is left to a parser, so this refuses nothing.
 */
final class PlainHeaders {
  private static final String SCHEME = "<sip:";
  private static final String TAG = ">;tag=";
  private static final String BRANCH = ";branch=";
  private static final String RPORT = ";rport";

  private PlainHeaders() {}

  /** {@code <sip:user@host>}, with a tag or without. */
  static Optional<HeaderGrammar.Address> address(String value) {
    int at = after(value, 0, SCHEME);
    int end = after(value, at, "@");
    if (end < 0) {
      return Optional.empty();
    }
    String uri = value.substring(1, end);
    if (after(value, end, TAG) == value.length()) {
      return Optional.of(
          new HeaderGrammar.Address(uri, Optional.of(value.substring(end + TAG.length()))));
    }
    return end == value.length() - 1 && value.endsWith(">")
        ? Optional.of(new HeaderGrammar.Address(uri, Optional.empty()))
        : Optional.empty();
  }

  /** {@code SIP/2.0/TCP host:port;branch=token}, with {@code ;rport} after it or without. */
  static boolean isVia(String value) {
    int host = after(value, after(value, 0, "SIP/2.0/"), " ");
    int port = after(value, host, ":");
    int end = after(value, port, BRANCH);
    return end >= 0
        && isNumber(value.substring(host + 1, port), 5)
        && (end == value.length() || value.substring(end).equals(RPORT));
  }

  /** {@code 7 MESSAGE}. */
  static boolean isSequence(String value, String method) {
    int space = value.indexOf(' ');
    return space > 0
        && isNumber(value.substring(0, space), 10)
        && value.substring(space + 1).equals(method);
  }

  static boolean isNumber(String text, int mostDigits) {
    boolean digits = !text.isEmpty() && text.length() <= mostDigits;
    for (int i = 0; digits && i < text.length(); i++) {
      digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return digits;
  }

  /** Where the word ends that follows the prefix at this place, or -1 if either is missing. */
  private static int after(String text, int from, String prefix) {
    if (!text.startsWith(prefix, from)) {
      return -1;
    }
    int end = from + prefix.length();
    while (end < text.length() && isOfWord(text.charAt(end))) {
      end++;
    }
    return end > from + prefix.length() ? end : -1;
  }

  private static boolean isOfWord(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= '0' && c <= '9')
        || (c >= 'A' && c <= 'Z')
        || c == '.'
        || c == '-';
  }
}
