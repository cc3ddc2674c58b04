package org.mcdata.engine.server.content;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of a file that a request asks for (RFC 9110 14). */
record ByteRange(long from, long length) {
  private static final Pattern ONE = Pattern.compile("(?i)bytes\\s*=\\s*(\\d{0,18})-(\\d{0,18})");

  /** Empty for the whole file: a header that is not one valid range is passed over. */
  static Optional<ByteRange> in(String header, long size) {
    Matcher range = ONE.matcher(header.strip());
    if (!range.matches() || (range.group(1).isEmpty() && range.group(2).isEmpty())) {
      return Optional.empty();
    }
    if (range.group(1).isEmpty()) {
      long last = Math.min(size, Long.parseLong(range.group(2)));
      return Optional.of(new ByteRange(size - last, last));
    }
    long from = Long.parseLong(range.group(1));
    long to = range.group(2).isEmpty() ? Long.MAX_VALUE - 1 : Long.parseLong(range.group(2));
    return to < from
        ? Optional.empty()
        : Optional.of(new ByteRange(from, Math.max(0, Math.min(size, to + 1) - from)));
  }

  boolean isSatisfiable() {
    return length > 0;
  }

  String asHeader(long size) {
    return "bytes " + (isSatisfiable() ? from + "-" + (from + length - 1) : "*") + '/' + size;
  }
}
