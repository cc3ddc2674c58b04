package org.mcdata.console.map;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.console.history.PayloadText;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Problem;

/** Positions and distances as people type and read them. */
final class Coordinates {
  private static final int MAX_TEXT = 200;
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?");
  private static final Pattern DIGIT_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
  private static final Pattern LEADING = Pattern.compile("([NSEW])([^NSEW]+)([NSEW])([^NSEW]+)");
  private static final Pattern TRAILING = Pattern.compile("([^NSEW]+)([NSEW])([^NSEW]+)([NSEW])");
  private static final Pattern DISTANCE = Pattern.compile("(\\d{1,7}(?:[.,]\\d+)?)(m|km)?");

  private Coordinates() {}

  /** Latitude first, unless letters say otherwise. Throws a {@link Problem} with the cause. */
  static Position parse(String typed) {
    String text = tidy(typed.length() > MAX_TEXT ? "" : typed);
    if (!text.matches("[-+0-9NSEW.,;/ ]+")) {
      throw problem("unread");
    }
    long commas = DIGIT_COMMA.matcher(text).results().count();
    if (!text.contains(".") && (commas == 2 || text.matches(".*[NSEW;].*"))) {
      text = DIGIT_COMMA.matcher(text).replaceAll(".");
    }
    Matcher leading = LEADING.matcher(text);
    Matcher trailing = TRAILING.matcher(text);
    if (leading.matches()) {
      return lettered(leading.group(1), leading.group(2), leading.group(3), leading.group(4));
    } else if (trailing.matches()) {
      return lettered(trailing.group(2), trailing.group(1), trailing.group(4), trailing.group(3));
    } else if (text.matches(".*[NSEW].*")) {
      throw problem("letters");
    }
    List<String> halves = List.of(text.split("[,;/]", -1));
    if (halves.size() == 2) {
      return position(angle(words(halves.get(0))), angle(words(halves.get(1))));
    }
    List<String> words = words(text);
    if (halves.size() > 2 || words.size() % 2 == 1) {
      throw problem("unread");
    }
    return position(
        angle(words.subList(0, words.size() / 2)),
        angle(words.subList(words.size() / 2, words.size())));
  }

  /** Metres, from such as "500", "500 m", "1,500 m" or "1,5 km". */
  static OptionalDouble metres(String typed) {
    Matcher parts = DISTANCE.matcher(Words.fold(typed).replaceAll("\\s", ""));
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    boolean kilometres = "km".equals(parts.group(2));
    String number =
        kilometres ? parts.group(1) : parts.group(1).replaceFirst("[.,](?=\\d{3}$)", "");
    return OptionalDouble.of(
        Double.parseDouble(number.replace(',', '.')) * (kilometres ? 1_000 : 1));
  }

  static String decimal(Position position) {
    return PayloadText.of(new Payload.Location(position));
  }

  static String inMinutes(Position position) {
    return inMinutes(position.latitude(), "compass.north", "compass.south")
        + ", "
        + inMinutes(position.longitude(), "compass.east", "compass.west");
  }

  static String distance(double metres) {
    return metres < 999.5
        ? Words.of("map.metres", metres)
        : Words.of("map.kilometres", metres < 100_000 ? metres / 1_000 : Math.rint(metres / 1_000));
  }

  /** How far, and to which of eight points of the compass. */
  static String way(Position from, Position to) {
    Spot start = Spot.of(from);
    Spot end = Spot.of(to);
    long eighth = Math.round(Math.atan2(end.eastOf(start), start.y() - end.y()) / (Math.PI / 4));
    double metres = from.metresTo(to);
    return distance(metres)
        + (metres < 1 ? "" : ' ' + Words.of("map.way." + Math.floorMod(eighth, 8)));
  }

  private static String inMinutes(double degrees, String positive, String negative) {
    long thousandths = Math.round(Math.abs(degrees) * 60_000);
    return Words.of(
        "map.minutes",
        thousandths / 60_000,
        (double) (thousandths % 60_000) / 1_000,
        Words.of(degrees < 0 ? negative : positive));
  }

  private static String tidy(String typed) {
    return Words.fold(typed.replaceAll("[°º˚'′’‘´`\"″”“()\\[\\]]", " "))
        .toUpperCase(Locale.ROOT)
        .replaceAll("[−–—]", "-")
        .replaceAll("\\b(NORTH|SOUTH|EAST|WEST)\\b", "$1~")
        .replaceAll("(ORTH|OUTH|AST|EST)~", "")
        // A longitude that is named first would be read as a latitude, so it is left unread.
        .replaceAll("^\\s*(GEO|LAT(ITUDE)?)|(?<=\\d.{0,9})(LONGITUDE|LONG|LON|LNG)", " ")
        .replaceAll("DEG(REES)?|MIN(UTES)?|[:=]|(?<=\\d)-(?=\\d[^NSEW]*[NSEW])|\\s", " ")
        .replaceFirst("[., ]+$", "")
        .strip();
  }

  private static Position lettered(String side, String angle, String otherSide, String otherAngle) {
    if ("NS".contains(side) == "NS".contains(otherSide)) {
      throw problem("letters");
    }
    double first = towards(side, angle);
    double second = towards(otherSide, otherAngle);
    return "NS".contains(side) ? position(first, second) : position(second, first);
  }

  private static double towards(String side, String angle) {
    if (angle.contains("-")) {
      throw problem("signAndLetter");
    }
    // Receivers and mariners run degrees and minutes together: 5325.27N 00259.92W.
    String parted =
        String.join(" ", words(angle.replaceAll("^[,;/ ]+|[,;/ ]+$", "")))
            .replaceFirst("^(\\d{2,3})(\\d{2}(\\.\\d+)?)$", "$1 $2");
    return angle(words(parted)) * ("SW".contains(side) ? -1 : 1);
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split(" +", -1));
  }

  /** Degrees, then perhaps minutes and seconds. */
  private static double angle(List<String> parts) {
    double degrees = 0;
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i);
      if (i > 2
          || !NUMBER.matcher(part).matches()
          || (i > 0 && !Character.isDigit(part.charAt(0)))
          || (i < parts.size() - 1 && part.contains("."))) {
        throw problem("unread");
      }
      double value = Math.abs(Double.parseDouble(part));
      if (i > 0 && value >= 60) {
        throw problem("minutes");
      }
      degrees += value / Math.pow(60, i);
    }
    return parts.get(0).startsWith("-") ? -degrees : degrees;
  }

  private static Position position(double latitude, double longitude) {
    if (Math.abs(latitude) > 90) {
      throw problem("latitude");
    } else if (Math.abs(longitude) > 180) {
      throw problem("longitude");
    }
    return new Position(latitude, longitude);
  }

  private static Problem problem(String id) {
    return new Problem(Words.of("map.coordinates." + id));
  }
}
