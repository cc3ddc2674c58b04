package org.mcdata.console.roster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.model.admin.Value;

/** The settings of a site that a roster has. */
final class Keys {
  static final String DISPLAY_NAME = "displayName";
  static final String ROLE = "role";
  private static final String MEMBERS = "members";

  private Keys() {}

  static String roleOf(SiteEntry user) {
    return Spelling.key(user.values().text(ROLE).orElse("").strip());
  }

  static boolean isEnabled(SiteEntry user) {
    return !user.values().get("enabled").equals(Optional.of(new Value.Flag(false)));
  }

  /** The key under which a group or an alias lists users. */
  static String listOf(SiteEntry.Kind kind) {
    return kind == SiteEntry.Kind.ALIAS ? "users" : MEMBERS;
  }

  static List<String> usersOf(SiteEntry entry) {
    return entry.values().names(listOf(entry.kind())).stream().map(String::strip).toList();
  }

  /** The names of each user's groups or aliases, by the user's name. */
  static Map<String, Set<String>> listings(SiteView site, SiteEntry.Kind kind) {
    Map<String, Set<String>> byUser = new HashMap<>();
    for (SiteEntry entry : site.all(kind)) {
      usersOf(entry)
          .forEach(
              user ->
                  byUser
                      .computeIfAbsent(user, key -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
                      .add(entry.name()));
    }
    return byUser;
  }
}
