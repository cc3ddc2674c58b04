package org.mcdata.engine.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Payload;

/**
 * What is said of a file, as the attribute lines of RFC 5547 and TS 24.282 15.2.17. Reading is
 * lenient, since a file whose description is odd is still worth having.
 */
public final class FileMetadata {
  private static final int MAX_NAME = 255;
  private static final int MAX_DESCRIPTION = 1_000;

  private static final Pattern NAME = Pattern.compile("(?i)\\bname:\\s*(?:\"([^\"]*)\"|(\\S+))");
  private static final Pattern DESCRIPTION = Pattern.compile("(?i)file-description:([^\\r\\n]*)");
  private static final Pattern TYPE =
      Pattern.compile("(?i)\\btype:\\s*([\\w.+-]{1,100}/[\\w.+-]{1,100})");
  private static final Pattern SIZE = Pattern.compile("(?i)\\bsize:\\s*(\\d{1,18})\\b");
  private static final Pattern HASH =
      Pattern.compile("(?i)\\bhash:\\s*([\\w-]{1,20}:[0-9A-F:]{2,200})");
  private static final Pattern AVAILABILITY =
      Pattern.compile(
          "(?i)file-availability:\\W*(?:[a-z]{3},\\s*)?(\\d{1,2} [a-z]{3} \\d{4} [\\d:]{5,8} (?:GMT|[+-]\\d{4}))");
  private static final Pattern UNSAFE_IN_NAME = Pattern.compile("[\"%\\p{Cntrl}]");

  private FileMetadata() {}

  /** The lines are separated by CRLF. */
  public static String write(Payload.File file) {
    String name =
        UNSAFE_IN_NAME
            .matcher(cut(file.name(), MAX_NAME))
            .replaceAll(unsafe -> "%%%02X".formatted((int) unsafe.group().charAt(0)));
    StringJoiner lines = new StringJoiner("\r\n");
    lines.add(
        "file-selector:name:\""
            + name
            + "\" type:"
            + first(TYPE, "type:" + file.type()).orElse(Payload.File.ANY_TYPE)
            + (file.bytes() < 0 ? "" : " size:" + file.bytes())
            + first(HASH, "hash:" + file.hash()).map(hash -> " hash:" + hash).orElse(""));
    if (file.availableUntil() != null) {
      lines.add(
          "file-availability:"
              + DateTimeFormatter.RFC_1123_DATE_TIME
                  .format(file.availableUntil().atOffset(ZoneOffset.UTC))
                  .replace("GMT", "+0000"));
    }
    if (!file.description().isBlank()) {
      lines.add(
          "file-description:"
              + cut(file.description(), MAX_DESCRIPTION).replaceAll("\\p{Cntrl}+", " "));
    }
    return lines.toString();
  }

  public static Payload.File read(String text) {
    // The sender's own words are taken out first, so that they cannot pass for an attribute.
    Matcher name = NAME.matcher(text);
    Matcher caption = DESCRIPTION.matcher(text);
    boolean named =
        name.find()
            && !(caption.find() && caption.start() < name.start() && name.start() < caption.end());
    String unnamed = named ? text.substring(0, name.start()) + text.substring(name.end()) : text;
    String rest = DESCRIPTION.matcher(unnamed).replaceFirst("");
    return new Payload.File(
        named ? cut(unescaped(requireNonNullElse(name.group(1), name.group(2))), MAX_NAME) : "",
        first(TYPE, rest).orElse(Payload.File.ANY_TYPE).toLowerCase(Locale.ROOT),
        first(SIZE, rest).map(Long::parseLong).orElse(Payload.File.UNKNOWN_SIZE),
        cut(first(DESCRIPTION, unnamed).orElse("").strip(), MAX_DESCRIPTION),
        false,
        first(HASH, rest).orElse(""),
        "",
        first(AVAILABILITY, rest).flatMap(FileMetadata::date).orElse(null));
  }

  private static Optional<String> first(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst().map(found -> found.group(1));
  }

  private static Optional<Instant> date(String text) {
    try {
      return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static String unescaped(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return name;
    }
  }

  private static String cut(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most));
  }
}
