package org.mcdata.console.admin;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.Setting;

/**
 * Numbers, sizes and times as people write them. What it writes is exact, so it reads back the
 * same. A size or a time needs its unit: a retention of "30" must not become thirty seconds.
 */
final class Units {
  private record Unit(String symbol, long size, String spellings) {}

  private static final List<Unit> SIZES =
      List.of(
          new Unit("TiB", 1L << 40, "tib"),
          new Unit("TB", 1_000_000_000_000L, "tb?|terabytes?"),
          new Unit("GiB", 1L << 30, "gib"),
          new Unit("GB", 1_000_000_000, "gb?|gigabytes?"),
          new Unit("MiB", 1L << 20, "mib"),
          new Unit("MB", 1_000_000, "mb?|megabytes?"),
          new Unit("KiB", 1L << 10, "kib"),
          new Unit("kB", 1_000, "kb?|kilobytes?"),
          new Unit("B", 1, "b|bytes?|octets?"));
  private static final List<Unit> TIMES =
      List.of(
          new Unit("d", 86_400, "d|days?"), new Unit("h", 3_600, "h|hrs?|hours?"),
          new Unit("min", 60, "m|mins?|minutes?"), new Unit("s", 1, "s|secs?|seconds?"));

  /** Read, but never written. */
  private static final List<Unit> LONG_TIMES =
      List.of(new Unit("y", 365 * 86_400, "y|years?"), new Unit("w", 7 * 86_400, "w|weeks?"));

  private static final List<Unit> PLAIN = List.of(new Unit("", 1, ""));
  private static final Pattern THOUSANDS =
      Pattern.compile("(?<=[0-9])(?<!\\b0)[ ,'’](?=[0-9]{3}(?![0-9]))");
  private static final Pattern AMOUNT =
      Pattern.compile("\\G *([0-9]{1,19}(?:[.,][0-9]{1,9})?) *([a-z]*)");

  private Units() {}

  static String write(Setting.Form form, long number) {
    if (form == Setting.Form.BYTES) {
      Unit unit =
          SIZES.stream()
              .filter(size -> number % size.size() == 0 && size.size() <= Math.max(1, number))
              .min(Comparator.comparingLong(size -> number / size.size()))
              .orElseThrow();
      return number / unit.size() + " " + unit.symbol();
    } else if (form != Setting.Form.SECONDS) {
      return Long.toString(number);
    }
    StringJoiner parts = new StringJoiner(" ").setEmptyValue("0 s");
    long left = number;
    for (Unit unit : TIMES) {
      if (left >= unit.size()) {
        parts.add(left / unit.size() + " " + unit.symbol());
        left %= unit.size();
      }
    }
    return parts.toString();
  }

  /**
   * Reads "1 h 30 min", "1.5 MB" or "10,000".
   *
   * @throws Problem if it cannot be read, or is outside the setting's range
   */
  static long read(Setting setting, String typed) {
    Setting.Form form = setting.form();
    String text = THOUSANDS.matcher(Words.fold(typed).strip()).replaceAll("");
    BigDecimal total =
        (text.equals("0") ? Optional.of(BigDecimal.ZERO) : sum(form, text))
            .filter(sum -> form == Setting.Form.BYTES || sum.stripTrailingZeros().scale() <= 0)
            .orElseThrow(() -> new Problem(Words.of("admin.unreadable", form)));
    if (total.compareTo(BigDecimal.valueOf(setting.least())) < 0) {
      throw new Problem(Words.of("admin.least", write(form, setting.least())));
    } else if (total.compareTo(BigDecimal.valueOf(setting.most())) > 0) {
      throw new Problem(Words.of("admin.most", write(form, setting.most())));
    }
    return total.longValue();
  }

  private static Optional<BigDecimal> sum(Setting.Form form, String text) {
    List<Unit> units =
        switch (form) {
          case BYTES -> SIZES;
          case SECONDS -> Stream.concat(LONG_TIMES.stream(), TIMES.stream()).toList();
          default -> PLAIN;
        };
    BigDecimal total = BigDecimal.ZERO;
    Matcher amount = AMOUNT.matcher(text);
    int end = 0;
    while ((end == 0 || form == Setting.Form.SECONDS) && amount.find()) {
      Optional<Unit> unit =
          units.stream().filter(known -> amount.group(2).matches(known.spellings())).findFirst();
      if (unit.isEmpty()) {
        return Optional.empty();
      }
      total =
          total.add(
              new BigDecimal(amount.group(1).replace(',', '.'))
                  .multiply(BigDecimal.valueOf(unit.get().size())));
      end = amount.end();
    }
    return end > 0 && end == text.length() ? Optional.of(total) : Optional.empty();
  }
}
