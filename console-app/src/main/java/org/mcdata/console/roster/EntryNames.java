package org.mcdata.console.roster;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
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

/**
 * Finds the groups or aliases that people mean by what they type, and makes those that are missing.
 */
final class EntryNames {
  private static final int MAX_NEW = 5_000;
  private static final List<Pattern> SEPARATORS =
      Stream.of("[|\\n]", ";", ",").map(Pattern::compile).toList();

  private final SiteEntry.Kind kind;
  private final Set<String> taken;
  private final Map<String, SiteEntry> byName = new LinkedHashMap<>();
  private final Map<String, Set<String>> byDisplayName = new HashMap<>();
  private final Map<String, Set<String>> byLooks = new HashMap<>();
  private int made;

  /**
   * {@code taken} has the {@link Spelling#key} of every name that a new entry may not have, and
   * gains theirs.
   */
  EntryNames(SiteEntry.Kind kind, List<SiteEntry> entries, Set<String> taken) {
    this.kind = kind;
    this.taken = taken;
    entries.forEach(this::add);
  }

  /** Those of the site, and then the new ones. */
  Collection<SiteEntry> all() {
    return byName.values();
  }

  /**
   * The names of the entries in one cell. Throws a {@link Problem} where it would have to guess.
   */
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
          Words.of("roster.fault.which." + kind, Spelling.brief(typed), RowReader.some(meant)));
    }
    return meant.isEmpty() ? make(typed, bare) : meant.get(0);
  }

  private boolean isOthers(String name) {
    return taken.contains(name) && !byName.containsKey(name);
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
      throw new Problem(Words.of("roster.fault.many." + kind, MAX_NEW));
    } else if (kind == SiteEntry.Kind.ALIAS
        && (taken.contains(Spelling.key(bare)) || isOthers(Spelling.stem(typed)))) {
      // Most likely a group that a missing pair of quotes has pushed into this column.
      throw new Problem(Words.of("roster.fault.notAnAlias", Spelling.brief(typed)));
    }
    SiteEntry entry =
        Spelling.isName(bare) && !taken.contains(Spelling.key(bare))
            ? SiteEntry.newOne(kind, bare)
            : SiteEntry.newOne(kind, derive(typed)).with(Keys.DISPLAY_NAME, new Value.Text(typed));
    add(entry);
    return entry.name();
  }

  /** "Rail Süd" gives rail-sud, and "Control" control-group if a user is called control. */
  private String derive(String typed) {
    String stem = Spelling.stem(typed);
    // Of "Смена 2" only the 2 is left, which names nothing.
    String word = Spelling.key(kind.name());
    String base = stem.matches("[0-9-]*") ? word : stem + '-' + word;
    if (!base.equals(word) && !taken.contains(stem)) {
      return stem;
    }
    String name = base;
    for (int number = 2; taken.contains(name); number++) {
      name = base + '-' + number;
    }
    return name;
  }

  private void add(SiteEntry entry) {
    taken.add(Spelling.key(entry.name()));
    byName.put(Spelling.key(entry.name()), entry);
    String shown = Spelling.label(entry.displayName());
    byDisplayName.computeIfAbsent(Spelling.key(shown), key -> new TreeSet<>()).add(entry.name());
    Stream.of(entry.name(), shown)
        .forEach(
            text ->
                byLooks
                    .computeIfAbsent(Spelling.loose(text), key -> new TreeSet<>())
                    .add(entry.name()));
  }
}
