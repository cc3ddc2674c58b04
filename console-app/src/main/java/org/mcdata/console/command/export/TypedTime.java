package org.mcdata.console.command.export;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.TypeConversionException;

/** A time as people type it. What could mean two days is refused, and never guessed. */
final class TypedTime {
  private static final Pattern AGO =
      Pattern.compile("-?(\\d{1,5}) ?(m|mins?|minutes?|h|hrs?|hours?|d|days?|w|weeks?)(?: ago)?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<day>.*?)(?:^|,? (?:at )?|(?<=\\d)t)(?<hour>\\d{1,2})(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d{1,9})?))?|(?= ?[ap]\\.?m))"
              + " ?(?:(?<half>[ap])\\.?m\\.?)? ?(?<zone>(?:z|utc|gmt)?(?:[+-]\\d\\d?(?::?\\d\\d)?)?)");
  private static final Pattern SLASHED = Pattern.compile("(\\d\\d?)[/-](\\d\\d?)[/-](\\d{4})");
  private static final List<DateTimeFormatter> DAYS =
      Stream.of(
              "uuuu-M-d",
              "uuuu/M/d",
              "uuuuMMdd",
              "d.M.uuuu",
              "d MMM uuuu",
              "d MMMM uuuu",
              "d-MMM-uuuu",
              "MMM d[,] uuuu",
              "MMMM d[,] uuuu")
          .map(
              form ->
                  new DateTimeFormatterBuilder()
                      .parseCaseInsensitive()
                      .appendPattern(form)
                      .toFormatter(Locale.ENGLISH)
                      .withResolverStyle(ResolverStyle.STRICT))
          .toList();

  private TypedTime() {}

  /**
   * Reads one end of a span. A day with no time counts whole, and so does an hour that the clocks
   * repeat.
   *
   * @param now in the zone of a time that gives none
   */
  static Instant read(String typed, ZonedDateTime now, boolean end) {
    String text =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .strip()
            .replaceAll("\\s+", " ")
            .toLowerCase(Locale.ROOT);
    Matcher ago = AGO.matcher(text);
    Matcher clock = CLOCK.matcher(text);
    try {
      if (text.equals("now")) {
        return now.toInstant();
      } else if (ago.matches()) {
        return now.minus(Long.parseLong(ago.group(1)), unit(ago.group(2))).toInstant();
      } else if (!clock.matches()) {
        return day(text, now).plusDays(end ? 1 : 0).atStartOfDay(now.getZone()).toInstant();
      }
      LocalDate day =
          clock.group("day").isEmpty() ? now.toLocalDate() : day(clock.group("day"), now);
      String zone = clock.group("zone").replaceFirst("^(z|utc|gmt)", "");
      ZonedDateTime time =
          day.atStartOfDay()
              .plus(sinceMidnight(clock))
              .atZone(
                  clock.group("zone").isEmpty()
                      ? now.getZone()
                      : ZoneOffset.of(zone.isEmpty() ? "Z" : zone));
      return (end ? time.withLaterOffsetAtOverlap() : time).toInstant();
    } catch (DateTimeException e) {
      throw new TypeConversionException(
          "'"
              + typed
              + "' is not a time like 2026-03-01 14:00, 2026-03-01T14:00+01:00, yesterday 14:00 or 2h ago");
    }
  }

  private static Duration sinceMidnight(Matcher clock) {
    int hour = Integer.parseInt(clock.group("hour"));
    if (clock.group("half") != null) {
      hour =
          ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
              + (clock.group("half").equals("p") ? 12 : 0);
    }
    String rest =
        ":"
            + requireNonNullElse(clock.group("minute"), "00")
            + ":"
            + requireNonNullElse(clock.group("second"), "00");
    return hour == 24 && rest.equals(":00:00")
        ? Duration.ofDays(1)
        : Duration.between(
            LocalTime.MIDNIGHT, LocalTime.parse((hour < 10 ? "0" : "") + hour + rest));
  }

  private static LocalDate day(String text, ZonedDateTime now) {
    if (text.equals("today") || text.equals("yesterday")) {
      return now.toLocalDate().minusDays(text.equals("today") ? 0 : 1);
    }
    Matcher slashed = SLASHED.matcher(text);
    if (slashed.matches()) {
      int first = Integer.parseInt(slashed.group(1));
      int second = Integer.parseInt(slashed.group(2));
      if (first != second && first <= 12 && second <= 12) {
        throw new TypeConversionException(
            "'" + text + "' could be either of two days, so give the year first, like 2026-03-01");
      }
      return LocalDate.of(
          Integer.parseInt(slashed.group(3)), Math.min(first, second), Math.max(first, second));
    }
    return DAYS.stream()
        .flatMap(form -> parse(text, form).stream())
        .filter(day -> day.getYear() > 0 && day.getYear() <= 9999)
        .findFirst()
        .orElseThrow(() -> new DateTimeException(text));
  }

  private static Optional<LocalDate> parse(String text, DateTimeFormatter form) {
    try {
      return Optional.of(LocalDate.parse(text, form));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static ChronoUnit unit(String word) {
    return switch (word.charAt(0)) {
      case 'm' -> ChronoUnit.MINUTES;
      case 'h' -> ChronoUnit.HOURS;
      case 'd' -> ChronoUnit.DAYS;
      default -> ChronoUnit.WEEKS;
    };
  }
}
