package org.mcdata.engine.model.field;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcdata.engine.model.Position;

/** Criteria as text. In a name, a comma, a bar or a percent sign is escaped as in a URL. */
final class CriteriaText {
  private static final Pattern TERM = Pattern.compile("\\s*(\\w+)\\s*(!?)=(.*)", Pattern.DOTALL);
  private static final String FORMS =
      "zone=, status=, alias=, group=, time=, near=, circle= or polygon=";

  private CriteriaText() {}

  static UnitCriteria parse(String text) {
    if (text.length() > UnitCriteria.MAX_TEXT) {
      throw new IllegalArgumentException(
          "criteria have at most " + UnitCriteria.MAX_TEXT + " characters");
    }
    return new UnitCriteria(
        Stream.of(text.split(","))
            .filter(term -> !term.isBlank())
            .map(CriteriaText::term)
            .toList());
  }

  static String write(UnitCriteria criteria) {
    return criteria.terms().stream().map(CriteriaText::write).collect(Collectors.joining(", "));
  }

  private static UnitCriteria.Term term(String text) {
    Matcher parts = TERM.matcher(text);
    String key = parts.matches() ? parts.group(1).toUpperCase(Locale.ROOT) : "";
    UnitCriteria.Term term =
        switch (key) {
          case "ZONE", "STATUS", "ALIAS", "GROUP" ->
              new UnitCriteria.Has(
                  UnitCriteria.Trait.valueOf(key),
                  Stream.of(parts.group(3).split("\\|", -1))
                      .map(
                          name ->
                              name.replaceAll("(?i)%2C", ",")
                                  .replaceAll("(?i)%7C", "|")
                                  .replace("%25", "%"))
                      .toList());
          case "TIME" -> during(parts.group(3));
          case "NEAR" ->
              new UnitCriteria.Near(
                  (int) numbers(parts.group(3), count -> count == 1, "near takes metres")[0]);
          case "CIRCLE" -> {
            double[] numbers =
                numbers(
                    parts.group(3),
                    count -> count == 3,
                    "a circle takes latitude, longitude and metres, with spaces between");
            yield new UnitCriteria.Within(
                new Area.Circle(new Position(numbers[0], numbers[1]), numbers[2]));
          }
          case "POLYGON" -> {
            double[] numbers =
                numbers(
                    parts.group(3),
                    count -> count % 2 == 0,
                    "a polygon takes a latitude and a longitude for each corner, with spaces between");
            yield new UnitCriteria.Within(
                new Area.Polygon(
                    IntStream.range(0, numbers.length / 2)
                        .mapToObj(i -> new Position(numbers[2 * i], numbers[2 * i + 1]))
                        .toList()));
          }
          default -> throw new IllegalArgumentException("each condition begins with " + FORMS);
        };
    return parts.group(2).isEmpty() ? term : new UnitCriteria.Not(term);
  }

  /** The zone is required, since a console and its server need not share one. */
  private static UnitCriteria.During during(String text) {
    String form = "a time looks like 22:00 06:00 Europe/London: from, until and the time zone";
    String[] words = text.strip().split("\\s+", -1);
    if (words.length != 3) {
      throw new IllegalArgumentException(form);
    }
    try {
      return new UnitCriteria.During(
          LocalTime.parse(words[0]), LocalTime.parse(words[1]), ZoneId.of(words[2]));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(form, e);
    }
  }

  private static double[] numbers(String text, IntPredicate fits, String rule) {
    List<String> words = List.of(text.strip().split("\\s+", -1));
    if (!fits.test(words.size())
        || !words.stream().allMatch(word -> word.matches("-?\\d+(\\.\\d+)?"))) {
      throw new IllegalArgumentException(rule);
    }
    return words.stream().mapToDouble(Double::parseDouble).toArray();
  }

  private static String write(UnitCriteria.Term term) {
    if (term instanceof UnitCriteria.Not not) {
      return write(not.term()).replaceFirst("=", "!=");
    } else if (term instanceof UnitCriteria.During time) {
      return "time=" + time.from() + ' ' + time.until() + ' ' + time.zone();
    } else if (term instanceof UnitCriteria.Near near) {
      return "near=" + near.metres();
    } else if (term instanceof UnitCriteria.Has has) {
      return has.names().stream()
          .map(name -> name.replace("%", "%25").replace(",", "%2C").replace("|", "%7C"))
          .collect(Collectors.joining("|", has.trait().name().toLowerCase(Locale.ROOT) + '=', ""));
    }
    Area area = ((UnitCriteria.Within) term).area();
    return area instanceof Area.Circle circle
        ? "circle=" + write(circle.centre()) + ' ' + plain(circle.metres())
        : ((Area.Polygon) area)
            .corners().stream()
                .map(CriteriaText::write)
                .collect(Collectors.joining(" ", "polygon=", ""));
  }

  private static String write(Position position) {
    return plain(position.latitude()) + ' ' + plain(position.longitude());
  }

  /** Seven places of a degree are a centimetre. */
  private static String plain(double number) {
    return BigDecimal.valueOf(number)
        .setScale(7, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
