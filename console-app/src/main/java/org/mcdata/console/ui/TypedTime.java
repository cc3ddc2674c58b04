package org.mcdata.console.ui;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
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
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;

/**
 * A time as people type it, on the screen or to a command. What could mean two things is refused,
 * and never guessed. A day with no time counts whole, and so does an hour that the clocks repeat.
 */
public final class TypedTime {
  private static final Pattern AGO =
      Pattern.compile("-?(\\d{1,5}) ?(m|mins?|minutes?|h|hrs?|hours?|d|days?|w|weeks?)(?: ago)?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<day>.*?)(?:^|,? (?:at )?|(?<=\\d)t)(?<hour>\\d{1,2})(?:[:.h]?(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d{1,9})?))?|(?= ?[ap]\\.?m))"
              + " ?(?:(?<half>[ap])\\.?m\\.?)? ?(?<zone>(?:z|utc|gmt)?(?:[+-]\\d\\d?(?::?\\d\\d)?)?)");
  private static final Pattern YEAR = Pattern.compile("(\\d{4})(-\\d\\d?)?");
  private static final Pattern SLASHED = Pattern.compile("(\\d\\d?)[/-](\\d\\d?)[/-](\\d{4})");
  private static final Pattern WEEKDAY = Pattern.compile("^\\p{L}+[.,]? (?=\\d+ \\p{L})");
  private static final List<String> DAYS =
      List.of(
          "uuuu-M-d",
          "uuuu/M/d",
          "uuuu.M.d",
          "uuuuMMdd",
          "d.M.uuuu",
          "d MMM[ uuuu]",
          "d MMMM[ uuuu]",
          "d-MMM-uuuu",
          "MMM d[,] uuuu",
          "MMMM d[,] uuuu");

  private final String typed;
  private final ZonedDateTime now;
  private final boolean end;
  private final @Nullable Instant start;

  private TypedTime(String typed, ZonedDateTime now, boolean end, @Nullable Instant start) {
    this.typed = typed;
    this.now = now;
    this.end = end;
    this.start = start;
  }

  /**
   * The start of a span. With no date, it is the last such time.
   *
   * @param now in the zone of a time that gives none
   * @throws Problem if it cannot be read
   */
  public static Instant start(String typed, ZonedDateTime now) {
    return new TypedTime(typed, now, false, null).read();
  }

  /** The end of a span. With no date, it is the first such time after the start, or today's. */
  public static Instant end(String typed, ZonedDateTime now, @Nullable Instant start) {
    return new TypedTime(typed, now, true, start).read();
  }

  private Instant read() {
    String text =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .replaceAll("\\p{Cf}", "")
            .replaceAll("[\\p{Pd}\u2212]", "-")
            .replaceAll("\\s+", " ")
            .strip()
            .toLowerCase(Locale.ROOT);
    Matcher ago = AGO.matcher(text);
    Matcher year = YEAR.matcher(text);
    if (text.equals("now")) {
      return now.toInstant();
    } else if (ago.matches()) {
      return now.minus(Long.parseLong(ago.group(1)), unit(ago.group(2))).toInstant();
    } else if (year.matches()
        && (year.group(2) != null
            || Math.abs(Integer.parseInt(year.group(1)) - now.getYear()) <= 1)) {
      // Dispatchers write 2300 for a time, but nobody means 20:26 by this year's number.
      throw refusal("span.unreadable");
    }
    try {
      return day(text)
          .map(day -> day.plusDays(end ? 1 : 0).atStartOfDay(now.getZone()).toInstant())
          .orElseGet(() -> byClock(CLOCK.matcher(text)));
    } catch (DateTimeException e) {
      throw refusal("span.impossible");
    }
  }

  private Instant byClock(Matcher clock) {
    if (!clock.matches()) {
      throw refusal("span.unreadable");
    }
    String offset = clock.group("zone").replaceFirst("^(z|utc|gmt)", "");
    ZoneId zone =
        clock.group("zone").isEmpty()
            ? now.getZone()
            : ZoneOffset.of(offset.isEmpty() ? "Z" : offset);
    LocalDateTime local =
        clock.group("day").isEmpty()
            ? nearest(sinceMidnight(clock), zone)
            : day(clock.group("day"))
                .orElseThrow(() -> refusal("span.unreadable"))
                .atStartOfDay()
                .plus(sinceMidnight(clock));
    ZonedDateTime time = local.atZone(zone);
    if (!time.toLocalDateTime().equals(local)) {
      throw new DateTimeException("the clocks skip it");
    }
    return (end ? time.withLaterOffsetAtOverlap() : time).toInstant();
  }

  private LocalDateTime nearest(Duration sinceMidnight, ZoneId zone) {
    LocalDateTime near = LocalDateTime.ofInstant(requireNonNullElse(start, now.toInstant()), zone);
    LocalDateTime sameDay = near.toLocalDate().atStartOfDay().plus(sinceMidnight);
    if (start != null && !sameDay.isAfter(near)) {
      return sameDay.plusDays(1);
    }
    return !end && sameDay.isAfter(near) ? sameDay.minusDays(1) : sameDay;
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
            + requireNonNullElse(clock.group("second"), "00").replace(',', '.');
    return hour == 24 && rest.equals(":00:00")
        ? Duration.ofDays(1)
        : Duration.between(
            LocalTime.MIDNIGHT, LocalTime.parse((hour < 10 ? "0" : "") + hour + rest));
  }

  /** Empty if it has the form of no date. */
  private Optional<LocalDate> day(String text) {
    if (text.equals("today") || text.equals("yesterday")) {
      return Optional.of(now.toLocalDate().minusDays(text.equals("today") ? 0 : 1));
    }
    Matcher slashed = SLASHED.matcher(text);
    if (slashed.matches()) {
      int first = Integer.parseInt(slashed.group(1));
      int second = Integer.parseInt(slashed.group(2));
      if (first != second && first <= 12 && second <= 12) {
        throw refusal("span.twoDays");
      }
      return Optional.of(
          LocalDate.of(
              Integer.parseInt(slashed.group(3)),
              Math.min(first, second),
              Math.max(first, second)));
    }
    String date = WEEKDAY.matcher(text).replaceFirst("");
    // The screen names months in this PC's language.
    return Stream.of(Locale.getDefault(Locale.Category.FORMAT), Locale.ENGLISH)
        .flatMap(language -> DAYS.stream().flatMap(form -> parse(date, form, language).stream()))
        .filter(day -> day.getYear() > 0 && day.getYear() <= 9999)
        .findFirst();
  }

  private Optional<LocalDate> parse(String text, String form, Locale language) {
    DateTimeFormatter parser =
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern(form)
            .parseDefaulting(ChronoField.YEAR, now.getYear())
            .toFormatter(language)
            .withResolverStyle(ResolverStyle.STRICT);
    try {
      return Optional.of(LocalDate.parse(text, parser));
    } catch (DateTimeParseException e) {
      if (e.getCause() instanceof DateTimeException noSuchDay) {
        throw noSuchDay;
      }
      return Optional.empty();
    }
  }

  private Problem refusal(String key) {
    return new Problem(Words.of(key, Words.line(typed, 60), Times.typed(now)));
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
