package org.mcdata.console.ui;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;

/** Times and spans, as lists and fields show them. */
public final class Times {
  private static final DateTimeFormatter TYPED = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");
  private static final DateTimeFormatter FULL = DateTimeFormatter.ofPattern(Words.of("time.full"));
  private static final DateTimeFormatter THIS_YEAR =
      DateTimeFormatter.ofPattern(Words.of("time.thisYearExact"));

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
    return instant == null ? "" : typed(instant.atZone(ZoneId.systemDefault()));
  }

  static String typed(ZonedDateTime time) {
    return TYPED.format(time);
  }

  /**
   * Each end is a {@link TypedTime}, or blank to leave it open.
   *
   * @throws Problem if either cannot be read, or they are the wrong way round
   */
  public static Span span(String fromText, String untilText, ZonedDateTime now) {
    Instant from = fromText.isBlank() ? null : TypedTime.start(fromText, now);
    Instant until = untilText.isBlank() ? null : TypedTime.end(untilText, now, from);
    if (from != null && until != null && !until.isAfter(from)) {
      throw new Problem(Words.of("span.backwards"));
    }
    return new Span(from, until);
  }

  private static String minute(Instant instant) {
    return Words.time(instant).replaceFirst("(:[0-9]{2}):00$", "$1");
  }
}
