package org.mcdata.engine.server.site;

import com.fasterxml.jackson.core.JsonToken;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.Value;

/** Reads the keys of one JSON object by type, and names the line of whatever is wrong. */
final class JsonFields {
  private static final Map<Enum<?>, String> KEYS = new ConcurrentHashMap<>();
  private static final int MAX_LABEL = 200;
  private static final long MAX_SECONDS = Duration.ofDays(3_650).toSeconds();

  private final JsonTree object;
  private final Set<String> known = new LinkedHashSet<>();

  private final BiConsumer<String, Settings.Asked> notes;

  JsonFields(JsonTree object) {
    this(object, (key, asked) -> {});
  }

  /** The notes hear of each key as it is asked for. The first word on a key is the most exact. */
  JsonFields(JsonTree object, BiConsumer<String, Settings.Asked> notes) {
    this.notes = notes;
    if (object.token() != JsonToken.START_OBJECT) {
      throw object.fault("an object in braces is expected here");
    }
    this.object = object;
  }

  /** {@code SEE_PRESENCE} is written {@code seePresence}. */
  static String keyOf(Enum<?> constant) {
    return KEYS.computeIfAbsent(
        constant,
        any ->
            Pattern.compile("_(.)")
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT)));
  }

  JsonTree tree() {
    return object;
  }

  Set<String> keys() {
    return object.fields().keySet();
  }

  Optional<String> text(String key, Setting.Form form) {
    notes.accept(key, Settings.Asked.of(form, null));
    return text(key);
  }

  Optional<String> text(String key) {
    notes.accept(key, Settings.Asked.of(Setting.Form.TEXT, null));
    return typed(key, "must be text in double quotes", JsonToken.VALUE_STRING).map(JsonTree::text);
  }

  /** Text for a screen: one short line. */
  Optional<String> label(String key) {
    Optional<String> label = text(key).map(String::strip).filter(text -> !text.isEmpty());
    if (label
        .filter(text -> text.length() > MAX_LABEL || text.chars().anyMatch(Character::isISOControl))
        .isPresent()) {
      throw fault(
          key,
          "must be one line of at most "
              + MAX_LABEL
              + " characters, with no tab or other control character");
    }
    return label;
  }

  String label(String key, String otherwise) {
    notes.accept(key, Settings.Asked.of(Setting.Form.TEXT, new Value.Text(otherwise)));
    return label(key).orElse(otherwise);
  }

  boolean flag(String key, boolean otherwise) {
    notes.accept(key, Settings.Asked.of(Setting.Form.FLAG, new Value.Flag(otherwise)));
    return typed(
            key,
            "must be true or false, without quotes",
            JsonToken.VALUE_TRUE,
            JsonToken.VALUE_FALSE)
        .map(value -> value.token() == JsonToken.VALUE_TRUE)
        .orElse(otherwise);
  }

  /** A default that is out of bounds, or the largest of its type, stands for none. */
  private long number(String key, Setting.Form form, long least, long most, long otherwise) {
    boolean usual =
        otherwise >= least && otherwise != Integer.MAX_VALUE && otherwise != Long.MAX_VALUE;
    notes.accept(
        key,
        new Settings.Asked(
            form, usual ? new Value.Whole(otherwise) : null, least, most, List.of()));
    String rule =
        "must be a whole number from "
            + least
            + (most >= Integer.MAX_VALUE ? " up" : " to " + most)
            + ", without quotes or a point";
    Optional<String> digits = typed(key, rule, JsonToken.VALUE_NUMBER_INT).map(JsonTree::text);
    if (digits.isEmpty()) {
      return otherwise;
    }
    long value = digits.get().length() > 18 ? -1 : Long.parseLong(digits.get());
    if (value < least || value > most) {
      throw fault(key, rule);
    }
    return value;
  }

  int integer(String key, int least, int most, int otherwise) {
    return (int)
        number(
            key,
            key.endsWith("Bytes") ? Setting.Form.BYTES : Setting.Form.NUMBER,
            least,
            most,
            otherwise);
  }

  /** A size in octets, with no limit if it is absent. */
  int limit(String key) {
    return (int) Math.min(Integer.MAX_VALUE, bytes(key, Long.MAX_VALUE));
  }

  /** A time in seconds, with no limit if it is absent. */
  Optional<Duration> timeLimit(String key) {
    return Optional.of(seconds(key, 1, Duration.ZERO)).filter(time -> !time.isZero());
  }

  long bytes(String key, long otherwise) {
    return number(key, Setting.Form.BYTES, 0, Long.MAX_VALUE, otherwise);
  }

  <E extends Enum<E>> E choice(String key, E otherwise) {
    noteChoice(key, otherwise.getDeclaringClass(), new Value.Text(keyOf(otherwise)));
    return text(key).isPresent() ? choice(key, otherwise.getDeclaringClass()) : otherwise;
  }

  Duration seconds(String key, long least, Duration otherwise) {
    return Duration.ofSeconds(
        number(key, Setting.Form.SECONDS, least, MAX_SECONDS, otherwise.toSeconds()));
  }

  int priority() {
    return integer("priority", 0, 255, 0);
  }

  Duration hangTime() {
    return seconds("hangTimeSeconds", 0, Duration.ofMinutes(5));
  }

  <E extends Enum<E>> E choice(String key, Class<E> type) {
    noteChoice(key, type, null);
    String given = text(key).orElseThrow(() -> missing(key)).strip();
    List<E> choices = List.of(type.getEnumConstants());
    return choices.stream()
        .filter(choice -> keyOf(choice).equalsIgnoreCase(given))
        .findFirst()
        .orElseThrow(
            () ->
                fault(
                    key,
                    "is "
                        + JsonTree.quote(given)
                        + " but must be one of "
                        + choices.stream()
                            .map(JsonFields::keyOf)
                            .collect(Collectors.joining(", "))));
  }

  Optional<List<JsonTree>> list(String key, Setting.Form form) {
    notes.accept(key, Settings.Asked.of(form, null));
    return list(key);
  }

  JsonFields object(String key, Setting.Form form) {
    notes.accept(key, Settings.Asked.of(form, null));
    return object(key);
  }

  Optional<List<JsonTree>> list(String key) {
    return typed(key, "must be a list in square brackets", JsonToken.START_ARRAY)
        .map(JsonTree::items);
  }

  /** An absent object reads as an empty one. */
  JsonFields object(String key) {
    return new JsonFields(
        typed(key, "must be an object in braces", JsonToken.START_OBJECT)
            .orElse(object.emptyObject()),
        (inner, asked) -> notes.accept(key + '.' + inner, asked));
  }

  /** Call last: a key that nothing asked for is a misspelling, and must not pass in silence. */
  void refuseUnknownKeys() {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw fault(
            key, "is not a known key: remove it, or use one of " + String.join(", ", known));
      }
    }
  }

  /** Points at a key that looks like a misspelling of this one, if there is one. */
  Problem missing(String key) {
    for (String other : keys()) {
      if (!known.contains(other)
          && other.strip().regionMatches(true, 0, key, 0, 1)
          && Math.abs(other.length() - key.length()) <= 2) {
        return fault(other, "is not a known key: write " + JsonTree.quote(key));
      }
    }
    return object.fault(key, "the key " + JsonTree.quote(key) + " is missing: add it");
  }

  Problem fault(String key, String sentence) {
    return object.fault(key, JsonTree.quote(key) + ' ' + sentence);
  }

  private void noteChoice(String key, Class<? extends Enum<?>> type, @Nullable Value usual) {
    notes.accept(
        key,
        new Settings.Asked(
            Setting.Form.CHOICE,
            usual,
            0,
            Long.MAX_VALUE,
            Stream.of(type.getEnumConstants()).map(JsonFields::keyOf).toList()));
  }

  private Optional<JsonTree> typed(String key, String rule, JsonToken... allowed) {
    known.add(key);
    JsonTree value = object.fields().get(key);
    if (value == null || value.token() == JsonToken.VALUE_NULL) {
      return Optional.empty();
    }
    if (!Arrays.asList(allowed).contains(value.token())) {
      throw fault(key, rule);
    }
    return Optional.of(value);
  }
}
