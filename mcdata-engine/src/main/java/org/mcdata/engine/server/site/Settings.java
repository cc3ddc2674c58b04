package org.mcdata.engine.server.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Role;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.Value;

/**
 * Every key that a site can have. Forms, bounds and defaults are noted as the readers ask for them,
 * so they cannot differ from what is enforced. {@code settings.txt} adds the words and the order.
 */
public final class Settings {
  private static final List<Setting> ALL = list();

  /**
   * What a reader asked for.
   *
   * @param usual null if there is no default
   */
  record Asked(
      Setting.Form form, @Nullable Value usual, long least, long most, List<String> choices) {
    static Asked of(Setting.Form form, @Nullable Value usual) {
      return new Asked(form, usual, 0, Long.MAX_VALUE, List.of());
    }
  }

  private Settings() {}

  public static List<Setting> all() {
    return ALL;
  }

  /** The keys that an entry of this kind can have. A user's defaults depend on their role. */
  static Map<String, Asked> askedOf(SiteEntry.Kind kind, Role role) {
    Map<String, Asked> asked = new HashMap<>();
    String least =
        switch (kind) {
          case SERVICE -> "{}";
          case USER -> "{\"name\": \"a\", \"role\": \"" + role + "\"}";
          case GROUP -> "{\"name\": \"a\", \"members\": []}";
          case ALIAS -> "{\"name\": \"a\"}";
        };
    JsonFields json =
        new JsonFields(JsonTree.parse(least, "The least entry", false), asked::putIfAbsent);
    Names names = new Names("example.org");
    switch (kind) {
      case SERVICE -> ServiceConfig.read(json, names);
      case USER -> UserProfiles.read(json, names);
      case GROUP -> Group.read(json, names);
      case ALIAS -> Alias.read(json, names);
    }
    asked.remove("name");
    return asked;
  }

  private static List<Setting> list() {
    List<Setting> settings = new ArrayList<>();
    Map<Role, Map<String, Asked>> asked = new EnumMap<>(Role.class);
    SiteEntry.Kind kind = SiteEntry.Kind.SERVICE;
    String section = "";
    for (String line : lines()) {
      if (line.startsWith("[")) {
        String[] heading = line.substring(1).split("] ", 2);
        kind = SiteEntry.Kind.valueOf(heading[0].toUpperCase(Locale.ROOT));
        section = heading[1];
        for (Role role : Role.values()) {
          asked.put(role, askedOf(kind, role));
        }
      } else {
        settings.add(setting(kind, section, line.split(" \\| ", 3), asked));
      }
    }
    return List.copyOf(settings);
  }

  private static Setting setting(
      SiteEntry.Kind kind, String section, String[] words, Map<Role, Map<String, Asked>> byRole) {
    String key = words[0];
    Map<Role, Value> usual = new EnumMap<>(Role.class);
    byRole.forEach(
        (role, keys) ->
            Optional.ofNullable(keys.get(key))
                .map(Asked::usual)
                .ifPresent(value -> usual.put(role, value)));
    Asked asked = requireNonNull(requireNonNull(byRole.get(Role.FIELD)).get(key), key);
    return new Setting(
        kind,
        key,
        asked.form(),
        section,
        words[1],
        words[2],
        key.equals("role") || key.equals("members"),
        asked.usual(),
        Set.copyOf(usual.values()).size() > 1 ? usual : Map.of(),
        asked.least(),
        asked.most(),
        asked.choices(),
        key.equals("id"),
        kind == SiteEntry.Kind.USER && !UserProfiles.UNVARYING.contains(key));
  }

  private static List<String> lines() {
    try (InputStream text = requireNonNull(Settings.class.getResourceAsStream("settings.txt"))) {
      return new String(text.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
