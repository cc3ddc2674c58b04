package org.mcdata.console.roster;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.model.admin.Value;

/**
 * The groups or the aliases of a site, as a roster puts users on their lists and takes them off.
 */
final class Lists {
  private final String key;
  private final EntryNames names;
  private final Map<String, Set<String>> before;
  private final Map<String, Set<String>> joining = new HashMap<>();
  private final Map<String, Set<String>> leaving = new HashMap<>();

  /** The names of the entries whose lists one user joins and leaves. */
  record Moves(List<String> joins, List<String> leaves) {
    static final Moves NONE = new Moves(List.of(), List.of());
  }

  Lists(SiteView site, SiteEntry.Kind kind, Set<String> taken) {
    key = Keys.listOf(kind);
    names = new EntryNames(kind, site.all(kind), taken);
    before = Keys.listings(site, kind);
  }

  /** Puts the user on just the lists that the cell names. Throws as {@link EntryNames#in} does. */
  Moves set(String user, String cell) {
    Set<String> was = before.getOrDefault(user, Set.of());
    Set<String> will = names.in(cell);
    return new Moves(move(user, will, was, joining), move(user, was, will, leaving));
  }

  /** Each entry whose list has changed, as it will be. */
  Stream<SiteEntry> changed() {
    return names.all().stream()
        .filter(entry -> joining.containsKey(entry.name()) || leaving.containsKey(entry.name()))
        .map(
            entry -> {
              Set<String> users = new LinkedHashSet<>(Keys.usersOf(entry));
              users.removeAll(leaving.getOrDefault(entry.name(), Set.of()));
              users.addAll(joining.getOrDefault(entry.name(), Set.of()));
              return entry.with(key, Value.Items.ofNames(users));
            });
  }

  /** Gives the entries that are only in the first set, and notes the user under each. */
  private static List<String> move(
      String user, Set<String> these, Set<String> notThese, Map<String, Set<String>> usersByEntry) {
    List<String> moved = these.stream().filter(entry -> !notThese.contains(entry)).toList();
    moved.forEach(
        entry -> usersByEntry.computeIfAbsent(entry, name -> new LinkedHashSet<>()).add(user));
    return moved;
  }
}
