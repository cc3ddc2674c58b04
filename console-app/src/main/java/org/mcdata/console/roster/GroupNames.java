package org.mcdata.console.roster;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.Value;

/** Finds the groups that people mean by what they type, and makes those that are missing. */
final class GroupNames {
  private static final int MAX_NEW = 5_000;
  private static final List<Pattern> SEPARATORS =
      Stream.of("[|\\n]", ";", ",").map(Pattern::compile).toList();

  private final Set<String> taken;
  private final Map<String, SiteEntry> byName = new LinkedHashMap<>();
  private final Map<String, Set<String>> byDisplayName = new HashMap<>();
  private final Map<String, Set<String>> byLooks = new HashMap<>();
  private int made;

  /** {@code taken} has the {@link Spelling#key} of every name that a new group may not have. */
  GroupNames(List<SiteEntry> groups, Set<String> taken) {
    this.taken = new HashSet<>(taken);
    groups.forEach(this::add);
  }

  /** Those of the site, and then the new ones. */
  Collection<SiteEntry> all() {
    return byName.values();
  }

  /** The names of the groups in one cell. Throws a {@link Problem} where it would have to guess. */
  Set<String> in(String cell) {
    return split(cell, 0).map(this::resolve).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A group that is shown as "Fire, North" stays in one piece. */
  private Stream<String> split(String text, int level) {
    if (level == SEPARATORS.size()
        || (level > 0 && byDisplayName.containsKey(Spelling.key(text)))) {
      return Stream.of(text);
    }
    return SEPARATORS
        .get(level)
        .splitAsStream(text)
        .map(String::strip)
        .filter(part -> !Spelling.loose(part).isEmpty())
        .flatMap(part -> split(part, level + 1));
  }

  private String resolve(String typed) {
    String bare = Spelling.bare(typed);
    SiteEntry named = byName.get(Spelling.key(bare));
    if (named != null) {
      return named.name();
    }
    Set<String> fitting =
        byDisplayName.getOrDefault(
            Spelling.key(typed), byLooks.getOrDefault(Spelling.loose(typed), Set.of()));
    // Two proper names, such as a-b and a_b, are two groups.
    List<String> meant =
        fitting.stream().filter(name -> !Spelling.isName(bare) || hasDisplayName(name)).toList();
    if (meant.size() > 1) {
      throw new Problem(
          Words.of("roster.fault.whichGroup", Spelling.brief(typed), RowReader.some(meant)));
    }
    return meant.isEmpty() ? make(typed, bare) : meant.get(0);
  }

  private boolean hasDisplayName(String name) {
    return requireNonNull(byName.get(Spelling.key(name)))
        .values()
        .get(Keys.DISPLAY_NAME)
        .isPresent();
  }

  private String make(String typed, String bare) {
    if (!Spelling.fitsLabel(typed)) {
      throw new Problem(Words.of("roster.fault.long", Spelling.brief(typed)));
    } else if (++made > MAX_NEW) {
      throw new Problem(Words.of("roster.fault.manyGroups", MAX_NEW));
    }
    SiteEntry group =
        Spelling.isName(bare) && !taken.contains(Spelling.key(bare))
            ? SiteEntry.newOne(SiteEntry.Kind.GROUP, bare)
            : SiteEntry.newOne(SiteEntry.Kind.GROUP, derive(typed))
                .with(Keys.DISPLAY_NAME, new Value.Text(typed));
    add(group);
    return group.name();
  }

  /** "Rail Süd" gives rail-sud, and "Control" control-group if a user is called control. */
  private String derive(String typed) {
    String stem = Spelling.stem(typed);
    // Of "Смена 2" only the 2 is left, which names nothing.
    String base = stem.matches("[0-9-]*") ? "group" : stem + "-group";
    if (!base.equals("group") && !taken.contains(stem)) {
      return stem;
    }
    String name = base;
    for (int number = 2; taken.contains(name); number++) {
      name = base + '-' + number;
    }
    return name;
  }

  private void add(SiteEntry group) {
    taken.add(Spelling.key(group.name()));
    byName.put(Spelling.key(group.name()), group);
    String shown = Spelling.label(group.displayName());
    byDisplayName.computeIfAbsent(Spelling.key(shown), key -> new TreeSet<>()).add(group.name());
    Stream.of(group.name(), shown)
        .forEach(
            text ->
                byLooks
                    .computeIfAbsent(Spelling.loose(text), key -> new TreeSet<>())
                    .add(group.name()));
  }
}
