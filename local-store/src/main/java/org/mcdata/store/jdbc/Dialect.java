package org.mcdata.store.jdbc;

import java.util.HexFormat;

/** What differs between the two databases, whose SQL is otherwise the same. */
public enum Dialect {
  H2,

  /**
   * Its text can hold neither a NUL nor half a surrogate pair, and a radio may send either. Each is
   * stored as the non-character U+FFFF and four hex digits.
   */
  POSTGRESQL;

  private static final char ESCAPE = 0xFFFF;
  private static final int DIGITS = 4;

  String stored(String text) {
    if (this == H2 || !mayNeedEscapes(text)) {
      return text;
    }
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              if (point == 0
                  || point == ESCAPE
                  || Character.getType(point) == Character.SURROGATE) {
                escaped.append(ESCAPE).append(HexFormat.of().toHexDigits((char) point));
              } else {
                escaped.appendCodePoint(point);
              }
            });
    return escaped.toString();
  }

  String original(String stored) {
    if (this == H2 || stored.indexOf(ESCAPE) < 0) {
      return stored;
    }
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int at = stored.indexOf(ESCAPE); at >= 0; at = stored.indexOf(ESCAPE, from)) {
      text.append(stored, from, at);
      from = at + 1 + DIGITS;
      text.append((char) HexFormat.fromHexDigits(stored, at + 1, from));
    }
    return text.append(stored, from, stored.length()).toString();
  }

  private static boolean mayNeedEscapes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit == 0 || unit >= Character.MIN_SURROGATE) {
        return true;
      }
    }
    return false;
  }
}
