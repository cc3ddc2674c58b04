package org.mcdata.console.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.model.admin.Value;

/** Holds a roster against a site. Whoever and whatever it does not list is left as it is. */
final class Planner {
  /** The server's own name. */
  private static final String RESERVED = "mcdata";

  private final Roster roster;
  private final boolean generates;
  private final Map<String, SiteEntry> named = new HashMap<>();
  private final Map<String, String> paddedNumbers = new HashMap<>();
  private final Lists groups;
  private final Lists aliases;
  private final List<Fault> faults;
  private final List<Change> changes = new ArrayList<>();
  private final List<SiteChange.Edit> edits = new ArrayList<>();
  private final Map<String, String> generated = new LinkedHashMap<>();

  Planner(Roster roster, SiteView site, boolean generates) {
    this.roster = roster;
    this.generates = generates;
    faults = new ArrayList<>(roster.faults());

    site.entries().stream()
        .filter(entry -> entry.kind() != SiteEntry.Kind.SERVICE)
        .forEach(entry -> named.put(Spelling.key(entry.name()), entry));
    site.all(SiteEntry.Kind.USER).stream()
        .map(SiteEntry::name)
        .filter(name -> name.matches("0\\d+"))
        .forEach(name -> paddedNumbers.put(name.replaceFirst("^0+(?=.)", ""), name));
    Set<String> taken = new HashSet<>(named.keySet());
    taken.add(RESERVED);
    roster.users().forEach(user -> taken.add(Spelling.key(user.name())));
    groups = new Lists(site, SiteEntry.Kind.GROUP, taken);
    aliases = new Lists(site, SiteEntry.Kind.ALIAS, taken);
  }

  Plan plan() {
    for (Roster.Listed user : roster.users()) {
      SiteEntry stored = named.get(Spelling.key(user.name()));
      Optional<String> objection = objection(user, stored);
      objection.ifPresent(
          sentence -> faults.add(roster.header().fault(user.row(), Column.NAME, sentence)));
      if (objection.isEmpty()) {
        planUser(
            user, stored == null ? SiteEntry.newOne(SiteEntry.Kind.USER, user.name()) : stored);
      }
    }
    Stream.concat(groups.changed(), aliases.changed()).forEach(this::planList);
    faults.sort(Comparator.comparingInt(Fault::row).thenComparing(Fault::column));
    changes.sort(Comparator.comparing(change -> change.kind() == SiteEntry.Kind.USER));
    return new Plan(roster, faults, changes, edits, generated);
  }

  private Optional<String> objection(Roster.Listed user, @Nullable SiteEntry stored) {
    if (stored != null) {
      return stored.kind() == SiteEntry.Kind.USER
          ? Optional.empty()
          : Optional.of(Words.of("roster.fault.taken." + stored.kind(), user.name()));
    } else if (Spelling.key(user.name()).equals(RESERVED)) {
      return Optional.of(Words.of("roster.fault.taken.SERVICE", user.name()));
    } else if (user.literal()) {
      return Optional.empty();
    } else if (Spelling.isRounded(user.name())) {
      return Optional.of(Words.of("roster.damage", Grid.Damage.ROUNDED));
    }
    return Optional.ofNullable(paddedNumbers.get(user.name()))
        .map(padded -> Words.of("roster.fault.zeros", user.name(), padded));
  }

  private void planUser(Roster.Listed user, SiteEntry before) {
    boolean added = before.version().isEmpty();
    String role = Spelling.key(user.role().name());
    boolean newRole = !role.equals(Keys.roleOf(before));
    boolean renamed =
        !user.displayName().isEmpty()
            && !user.displayName().equals(Spelling.label(before.displayName()));
    SiteEntry after = newRole ? before.with(Keys.ROLE, new Value.Text(role)) : before;
    after = renamed ? after.with(Keys.DISPLAY_NAME, new Value.Text(user.displayName())) : after;

    Change.Password source = passwordSource(user, before);
    if (source == Change.Password.GENERATED) {
      generated.put(before.name(), Passwords.generate());
    }
    String password =
        source == Change.Password.GIVEN ? user.password() : generated.get(before.name());
    if (newRole || renamed || password != null) {
      edits.add(SiteChange.Edit.put(after).withPassword(password));
    }

    Lists.Moves inGroups = move(user, before.name(), Column.GROUPS, groups, user.groups());
    Lists.Moves inAliases = move(user, before.name(), Column.ALIASES, aliases, user.aliases());
    changes.add(
        new Change(
            SiteEntry.Kind.USER,
            before.name(),
            added,
            after.displayName(),
            renamed && !added ? before.displayName() : null,
            role,
            newRole && !added ? Keys.roleOf(before) : null,
            inGroups.joins(),
            inGroups.leaves(),
            inAliases.joins(),
            inAliases.leaves(),
            source));
  }

  private Change.Password passwordSource(Roster.Listed user, SiteEntry before) {
    if (!user.password().isEmpty()) {
      return Change.Password.GIVEN;
    } else if (before.hasPassword() || !Keys.isEnabled(before)) {
      return Change.Password.KEPT;
    }
    return generates ? Change.Password.GENERATED : Change.Password.NONE;
  }

  /** With no such column, the user stays on the lists that they are on. */
  private Lists.Moves move(
      Roster.Listed user, String name, Column column, Lists lists, String cell) {
    try {
      return roster.header().has(column) ? lists.set(name, cell) : Lists.Moves.NONE;
    } catch (Problem e) {
      faults.add(roster.header().fault(user.row(), column, String.valueOf(e.getMessage())));
      return Lists.Moves.NONE;
    }
  }

  private void planList(SiteEntry entry) {
    edits.add(SiteChange.Edit.put(entry));
    if (entry.version().isEmpty()) {
      changes.add(Change.adding(entry));
    }
  }
}
