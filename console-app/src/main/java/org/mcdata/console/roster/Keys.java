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
  static final String MEMBERS = "members";

  private Keys() {}

  static String roleOf(SiteEntry user) {
    return Spelling.key(user.values().text(ROLE).orElse("").strip());
  }

  static boolean isEnabled(SiteEntry user) {
    return !user.values().get("enabled").equals(Optional.of(new Value.Flag(false)));
  }

  static List<String> membersOf(SiteEntry group) {
    return group.values().names(MEMBERS).stream().map(String::strip).toList();
  }

  /** The names of each user's groups, by the user's name. */
  static Map<String, Set<String>> memberships(SiteView site) {
    Map<String, Set<String>> groups = new HashMap<>();
    for (SiteEntry group : site.all(SiteEntry.Kind.GROUP)) {
      membersOf(group)
          .forEach(
              user ->
                  groups
                      .computeIfAbsent(user, key -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
                      .add(group.name()));
    }
    return groups;
  }
}
