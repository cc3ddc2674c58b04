package org.mcdata.console.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.text.MessageFormat;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Problem;
import org.slf4j.LoggerFactory;

/** All text on the screen, from the resource bundles. */
public final class Words {
  private static final Map<String, String> TEXTS = Bundles.texts();
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cc}\\u2028\\u2029]+");
  private static final Pattern GRAPHEME = Pattern.compile("\\X");
  private static final DateTimeFormatter TODAY = DateTimeFormatter.ofPattern(of("time.today"));
  private static final DateTimeFormatter THIS_YEAR =
      DateTimeFormatter.ofPattern(of("time.thisYear"));
  private static final DateTimeFormatter EARLIER = DateTimeFormatter.ofPattern(of("time.earlier"));

  private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern(of("time.minute"));
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern(of("time.day"));

  private Words() {}

  public static String of(String key, Object... arguments) {
    String pattern = requireNonNull(TEXTS.get(key), () -> "no bundle has the key " + key);
    return arguments.length == 0 ? pattern : MessageFormat.format(pattern, arguments);
  }

  /** For a text that only some of its kind have. */
  public static Optional<String> find(String key) {
    return Optional.ofNullable(TEXTS.get(key));
  }

  /** The text for a constant, whose key is the prefix, a dot and the constant's name. */
  public static String of(String prefix, Enum<?> constant) {
    return of(prefix + '.' + constant.name());
  }

  /** The time of day, with the date unless that is today. */
  public static String time(Instant instant) {
    ZonedDateTime then = instant.atZone(ZoneId.systemDefault());
    LocalDate today = LocalDate.now(then.getZone());
    if (then.toLocalDate().equals(today)) {
      return TODAY.format(then);
    }
    return (then.getYear() == today.getYear() ? THIS_YEAR : EARLIER).format(then);
  }

  /** The time of day to the minute if it was today, or else the day. */
  public static String briefTime(Instant instant) {
    ZonedDateTime then = instant.atZone(ZoneId.systemDefault());
    return (then.toLocalDate().equals(LocalDate.now(then.getZone())) ? MINUTE : DAY).format(then);
  }

  /** A {@link Problem}'s own sentence. Anything else is a fault of the program, and is logged. */
  public static String explain(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException
            ? requireNonNullElse(failure.getCause(), failure)
            : failure;
    if (cause instanceof Problem) {
      return String.valueOf(cause.getMessage());
    }
    LoggerFactory.getLogger(Words.class).error("Unexpected failure", cause);
    return of("problem.unexpected");
  }

  /** The text on one line, shortened as by {@link #shorten}. */
  public static String line(String text, int maxBytes) {
    return shorten(SPACE.matcher(text).replaceAll(" ").strip(), maxBytes);
  }

  /** Ends in an ellipsis if it had to be cut, which is never inside a character or an emoji. */
  public static String shorten(String text, int maxBytes) {
    if (bytes(text) <= maxBytes) {
      return text;
    }
    int room = maxBytes - bytes("…");
    int end = 0;
    Matcher next = GRAPHEME.matcher(text);
    while (next.find() && bytes(next.group()) <= room) {
      room -= bytes(next.group());
      end = next.end();
    }
    return text.substring(0, end) + "…";
  }

  /** A number of bytes in decimal units, as in "1.2 MB". */
  public static String size(long bytes) {
    int unit = 0;
    double value = (double) bytes;
    while (value >= 999.5 && unit < 4) {
      value /= 1000;
      unit++;
    }
    return of("size." + unit, value < 99.95 ? value : Math.rint(value));
  }

  /** The time since then, as a stopwatch shows it. */
  public static String age(Instant since, Instant now) {
    Duration age = since.isAfter(now) ? Duration.ZERO : Duration.between(since, now);
    return of(
        age.toHours() > 0 ? "age.hours" : "age.minutes",
        age.toHours(),
        age.toMinutesPart(),
        age.toSecondsPart());
  }

  /** The time left, which reaches zero only at the deadline. */
  public static String countdown(Instant now, Instant deadline) {
    long seconds = Math.max(0, Duration.between(now, deadline).plusMillis(999).toSeconds());
    return of("countdown", seconds / 60, seconds % 60);
  }

  public static int bytes(String text) {
    return text.getBytes(UTF_8).length;
  }

  /** Without case or accents, for searching. */
  public static String fold(String text) {
    return MARKS
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** Orders names without case or accents, and the numbers in them by value. */
  public static String sortKey(String name) {
    return NUMBER
        .matcher(fold(name))
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
  }
}
