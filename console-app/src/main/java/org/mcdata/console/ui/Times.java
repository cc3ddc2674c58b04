package org.mcdata.console.ui;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;

/** Times as lists show them and as people type them. */
public final class Times {
  private static final DateTimeFormatter TYPED = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");
  private static final DateTimeFormatter FULL = DateTimeFormatter.ofPattern(Words.of("time.full"));
  private static final DateTimeFormatter THIS_YEAR =
      DateTimeFormatter.ofPattern(Words.of("time.thisYearExact"));
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<year>[0-9]{4})[-/.](?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2}))?[ ,T]*"
              + "(?:(?<hour>[0-9]{1,2})[:.h]?(?<minute>[0-9]{2})(?::(?<second>[0-9]{2})(?:[.,][0-9]{1,9})?)? ?(?<half>[AP]M)? ?(?<zone>Z|UTC|[+-][0-9]{2}(?::?[0-9]{2})?)?)?",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern NAMED_MONTH =
      Pattern.compile(
          "(?:\\p{L}+[.,]? )?(?<day>[0-9]{1,2}) (?<month>[\\p{L}.]+)(?: (?<year>[0-9]{4}))?(?<rest>.*)");

  /** Either end may be open. */
  public record Span(@Nullable Instant from, @Nullable Instant until) {
    public String describe() {
      if (from == null) {
        return until == null ? "" : Words.of("span.before", minute(until));
      }
      return until == null
          ? Words.of("span.since", minute(from))
          : Words.of("span.between", minute(from), minute(until));
    }
  }

  private Times() {}

  /** To the second, with the date unless that is today. */
  public static String brief(Instant instant) {
    ZonedDateTime then = instant.atZone(ZoneId.systemDefault());
    LocalDate today = LocalDate.now(then.getZone());
    return then.getYear() == today.getYear() && !then.toLocalDate().equals(today)
        ? THIS_YEAR.format(then)
        : Words.time(instant);
  }

  /** With the date and the zone. */
  public static String full(Instant instant) {
    return FULL.format(instant.atZone(ZoneId.systemDefault()));
  }

  /** As {@link #span} reads it. Empty for null. */
  public static String typed(@Nullable Instant instant) {
    return instant == null ? "" : TYPED.format(instant.atZone(ZoneId.systemDefault()));
  }

  /**
   * A start with no date is the last such time, and an end with none is the first after the start.
   * An end with no time takes in its whole day. Of an hour that the clocks repeat, both are taken
   * in.
   *
   * @throws Problem if either cannot be read, or they are the wrong way round
   */
  public static Span span(String fromText, String untilText, ZonedDateTime now) {
    Instant from = parse(fromText, false, now, null);
    Instant until = parse(untilText, true, now, from);
    if (from != null && until != null && !until.isAfter(from)) {
      throw new Problem(Words.of("span.backwards"));
    }
    return new Span(from, until);
  }

  private static String minute(Instant instant) {
    return Words.time(instant).replaceFirst("(:[0-9]{2}):00$", "$1");
  }

  private static @Nullable Instant parse(
      String typed, boolean end, ZonedDateTime now, @Nullable Instant start) {
    String text =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .replaceAll("\\p{Cf}", "")
            .replaceAll("[\\p{Pd}\u2212]", "-")
            .replaceAll("\\s+", " ")
            .strip();
    if (text.isEmpty()) {
      return null;
    }
    Matcher parts = FORM.matcher(yearFirst(text, now.getYear()));
    try {
      if (parts.matches() && (parts.group("year") != null || parts.group("hour") != null)) {
        return resolve(parts, end, now, start);
      }
    } catch (DateTimeException noSuchTime) {
      throw new Problem(Words.of("span.impossible", Words.line(text, 60)), noSuchTime);
    }
    throw new Problem(Words.of("span.unreadable", Words.line(text, 60), TYPED.format(now)));
  }

  /** A date with its month's name, as the screen shows it, cannot be mistaken. */
  private static String yearFirst(String text, int thisYear) {
    Matcher named = NAMED_MONTH.matcher(text);
    if (!named.matches()) {
      return text;
    }
    return Stream.of(Month.values())
        .filter(
            month ->
                Stream.of(TextStyle.SHORT, TextStyle.FULL)
                    .anyMatch(
                        style ->
                            month
                                .getDisplayName(style, Locale.getDefault(Locale.Category.FORMAT))
                                .equalsIgnoreCase(named.group("month"))))
        .findFirst()
        .map(
            month ->
                requireNonNullElse(named.group("year"), thisYear)
                    + "-"
                    + month.getValue()
                    + '-'
                    + named.group("day")
                    + named.group("rest"))
        .orElse(text);
  }

  private static Instant resolve(
      Matcher parts, boolean end, ZonedDateTime now, @Nullable Instant start) {
    String offset = parts.group("zone");
    ZoneId zone = offset == null ? now.getZone() : ZoneId.of(offset.toUpperCase(Locale.ROOT));
    if (parts.group("hour") == null) {
      return date(parts).plusDays(end ? 1 : 0).atStartOfDay(zone).toInstant();
    }
    LocalTime time =
        LocalTime.of(
            hour(parts),
            number(parts, "minute"),
            parts.group("second") == null ? 0 : number(parts, "second"));
    ZonedDateTime near = (start == null ? now.toInstant() : start).atZone(zone);
    LocalDate day = near.toLocalDate();
    if (parts.group("year") != null) {
      day = date(parts);
    } else if (start != null && !time.isAfter(near.toLocalTime())) {
      day = day.plusDays(1);
    } else if (!end && time.isAfter(near.toLocalTime())) {
      day = day.minusDays(1);
    }
    ZonedDateTime exact = ZonedDateTime.of(day, time, zone);
    if (!exact.toLocalTime().equals(time)) {
      throw new DateTimeException("the clocks skip it");
    }
    return (end ? exact.withLaterOffsetAtOverlap() : exact).toInstant();
  }

  private static int hour(Matcher parts) {
    int hour = number(parts, "hour");
    String half = parts.group("half");
    return half == null
        ? hour
        : ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
            + (half.equalsIgnoreCase("PM") ? 12 : 0);
  }

  private static LocalDate date(Matcher parts) {
    return LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"));
  }

  private static int number(Matcher parts, String name) {
    return Integer.parseInt(parts.group(name));
  }
}
