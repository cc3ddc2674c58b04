package org.mcdata.engine.model.admin;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a setting is set to. Its JSON form is that of a site file. */
public sealed interface Value {
  record Flag(boolean set) implements Value {}

  record Whole(long number) implements Value {}

  record Text(String text) implements Value {}

  record Items(List<Value> items) implements Value {
    public Items {
      items = List.copyOf(items);
    }

    public static Items ofNames(Collection<String> names) {
      return new Items(names.stream().<Value>map(Text::new).toList());
    }

    public List<String> names() {
      return items.stream()
          .flatMap(item -> item instanceof Text name ? Stream.of(name.text()) : Stream.empty())
          .toList();
    }
  }

  /** A key may have a point in it, as {@code permissions.transmit} does, to reach a level down. */
  record Fields(Map<String, Value> fields) implements Value {
    public static final Fields NONE = new Fields(Map.of());

    public Fields {
      fields = Collections.unmodifiableMap(new TreeMap<>(fields));
    }

    public Optional<Value> get(String key) {
      String[] path = key.split("\\.", 2);
      Optional<Value> value = Optional.ofNullable(fields.get(path[0]));
      return path.length == 1
          ? value
          : value.flatMap(
              inner -> inner instanceof Fields below ? below.get(path[1]) : Optional.empty());
    }

    public Optional<String> text(String key) {
      return get(key)
          .flatMap(
              value -> value instanceof Text text ? Optional.of(text.text()) : Optional.empty());
    }

    /** None if the key is absent. */
    public List<String> names(String key) {
      return get(key)
          .map(value -> value instanceof Items items ? items.names() : List.<String>of())
          .orElse(List.of());
    }

    /** Null takes the key out, so that its default applies. */
    public Fields with(String key, @Nullable Value value) {
      String[] path = key.split("\\.", 2);
      Value replacement = value;
      if (path.length > 1) {
        Fields below =
            (fields.get(path[0]) instanceof Fields inner ? inner : NONE).with(path[1], value);
        replacement = below.fields.isEmpty() ? null : below;
      }
      Map<String, Value> changed = new TreeMap<>(fields);
      changed.remove(path[0]);
      if (replacement != null) {
        changed.put(path[0], replacement);
      }
      return new Fields(changed);
    }
  }
}
