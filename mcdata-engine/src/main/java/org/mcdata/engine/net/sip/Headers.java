package org.mcdata.engine.net.sip;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.mcdata.engine.wire.MalformedException;

/** The header fields of a message, in order. Names match in any case. Immutable. */
public record Headers(List<Field> fields) {
  public static final Headers NONE = new Headers(List.of());

  /** One header line. */
  public record Field(String name, String value) {
    boolean is(String wanted) {
      return name.equalsIgnoreCase(wanted);
    }
  }

  public Headers {
    fields = List.copyOf(fields);
  }

  public Optional<String> first(String name) {
    for (Field field : fields) {
      if (field.is(name)) {
        return Optional.of(field.value());
      }
    }
    return Optional.empty();
  }

  public String required(String name) {
    return first(name)
        .orElseThrow(() -> new MalformedException("the " + name + " header is missing"));
  }

  public List<String> all(String name) {
    List<String> values = new ArrayList<>(2);
    for (Field field : fields) {
      if (field.is(name)) {
        values.add(field.value());
      }
    }
    return values;
  }

  /** A header's value without its parameters, in lower case; empty if there is no such header. */
  public String token(String name) {
    return first(name).orElse("").split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
  }

  /** The items of a comma-separated header such as Supported, in lower case. */
  public List<String> items(String name) {
    return all(name).stream()
        .flatMap(value -> Stream.of(value.split(",")))
        .map(item -> item.strip().toLowerCase(Locale.ROOT))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Seconds, as in Expires. jain-sip stops at 2^31 - 1, but MCData always sends 2^32 - 1. */
  public OptionalLong seconds(String name) {
    return first(name).isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(parseSeconds(token(name), name));
  }

  static long parseSeconds(String digits, String name) {
    if (!digits.matches("\\d{1,18}")) {
      throw new MalformedException("the " + name + " value is not a number of seconds");
    }
    return Math.min(Long.parseLong(digits), SipMessage.FOREVER);
  }

  public Headers plus(String name, Object value) {
    return plus(new Headers(List.of(new Field(name, value.toString()))));
  }

  public Headers plus(Headers more) {
    if (more.fields.isEmpty()) {
      return this;
    }
    List<Field> joined = new ArrayList<>(fields.size() + more.fields.size());
    joined.addAll(fields);
    joined.addAll(more.fields);
    return new Headers(joined);
  }

  Headers without(String name) {
    return new Headers(fields.stream().filter(field -> !field.is(name)).toList());
  }
}
