package org.mcdata.console.admin;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Administration;
import org.mcdata.engine.model.Role;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteEntry.Kind;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.model.admin.Value;

/**
 * The site as it was read, sorted and ready to search. Immutable. A name, a password and a user's
 * groups are no settings to the server, but are given as such here, so that one form edits all.
 */
final class Catalogue {
  static final String NAME = "name";
  static final String PASSWORD = "password";
  static final String GROUPS = "groups";
  static final String MEMBERS = "members";
  static final String ROLE = "role";

  /** An entry in a list. {@code folded} is what a search looks in. */
  record Listed(SiteEntry entry, String title, String detail, String folded) {
    String name() {
      return entry.name();
    }
  }

  private final Map<Kind, List<Setting>> settings = new EnumMap<>(Kind.class);
  private final Map<Kind, Map<String, Listed>> entries = new EnumMap<>(Kind.class);
  private final Set<String> taken = new HashSet<>();

  Catalogue(SiteView site, List<Setting> served) {
    Map<String, List<String>> groupsOf = new HashMap<>();
    for (SiteEntry group : site.all(Kind.GROUP)) {
      group
          .values()
          .names(MEMBERS)
          .forEach(
              member ->
                  groupsOf.computeIfAbsent(member, unused -> new ArrayList<>()).add(group.name()));
    }
    for (Kind kind : Kind.values()) {
      settings.put(kind, formOf(kind, served));
      Map<String, Listed> sorted = new LinkedHashMap<>();
      site.all(kind).stream()
          .map(entry -> Map.entry(Words.sortKey(entry.displayName()) + ' ' + entry.name(), entry))
          .sorted(Map.Entry.comparingByKey())
          .map(Map.Entry::getValue)
          .forEach(
              entry ->
                  sorted.put(
                      entry.name(), list(entry, groupsOf.getOrDefault(entry.name(), List.of()))));
      entries.put(kind, sorted);
      if (kind != Kind.SERVICE) {
        sorted.keySet().forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
      }
    }
  }

  /** Sorting thousands of names is kept off the screen's thread. */
  static CompletableFuture<Catalogue> read(Administration server) {
    return server.site().thenCombineAsync(server.settings(), Catalogue::new, Background.THREADS);
  }

  List<Setting> settings(Kind kind) {
    return requireNonNull(settings.get(kind));
  }

  /** What one of a user's further profiles can have. */
  List<Setting> profileSettings() {
    List<Setting> differing = settings(Kind.USER).stream().filter(Setting::inProfile).toList();
    String section = differing.isEmpty() ? "" : differing.get(0).section();
    return Stream.concat(
            Stream.of(own(Kind.USER, NAME, Setting.Form.TEXT, section, "profileName")),
            differing.stream())
        .toList();
  }

  Optional<SiteEntry> find(Kind kind, String name) {
    return Optional.ofNullable(all(kind).get(name)).map(Listed::entry);
  }

  int count(Kind kind) {
    return all(kind).size();
  }

  /** Those that hold every word of the query, by display name. */
  List<Listed> search(Kind kind, String query) {
    Predicate<String> wanted = holding(query);
    return all(kind).values().stream().filter(listed -> wanted.test(listed.folded())).toList();
  }

  /** The display name of a user or a group. */
  String titleOf(String name) {
    Listed listed = all(Kind.USER).getOrDefault(name, all(Kind.GROUP).get(name));
    return listed == null ? name : listed.title();
  }

  /** Users, groups and aliases share their names, whatever the case. */
  boolean isTaken(String name) {
    return taken.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Whether a folded text holds every word of the query. */
  static Predicate<String> holding(String query) {
    List<String> words = List.of(Words.fold(query).strip().split("\\s+", -1));
    return folded -> words.stream().allMatch(folded::contains);
  }

  static Role roleIn(Value.Fields user) {
    String role = user.text(ROLE).orElse("").strip();
    return Stream.of(Role.values())
        .filter(known -> known.name().equalsIgnoreCase(role))
        .findFirst()
        .orElse(Role.FIELD);
  }

  private Map<String, Listed> all(Kind kind) {
    return requireNonNull(entries.get(kind));
  }

  private static Listed list(SiteEntry entry, List<String> groups) {
    Value.Fields values = entry.values();
    SiteEntry whole = entry.with(NAME, new Value.Text(entry.name()));
    String about = "";
    if (entry.kind() == Kind.USER) {
      whole =
          whole.with(GROUPS, groups.isEmpty() ? null : Value.Items.ofNames(new TreeSet<>(groups)));
      about = Words.of("admin.role", roleIn(values));
      if (values.get("enabled").equals(Optional.of(new Value.Flag(false)))) {
        about += " · " + Words.of("admin.disabled");
      }
    } else if (entry.kind() != Kind.SERVICE) {
      about =
          Words.of(
              "admin.size." + entry.kind(),
              values.names(entry.kind() == Kind.GROUP ? MEMBERS : "users").size());
    }
    String detail = entry.name() + " · " + about;
    String searched =
        entry.displayName() + ' ' + (entry.kind() == Kind.USER ? detail : entry.name());
    return new Listed(whole, Scripts.legible(entry.displayName()), detail, Words.fold(searched));
  }

  private static List<Setting> formOf(Kind kind, List<Setting> served) {
    List<Setting> form =
        new ArrayList<>(
            served.stream()
                .filter(
                    setting ->
                        setting.kind() == kind && !Set.of(NAME, PASSWORD).contains(setting.key()))
                .toList());
    String section = form.isEmpty() ? "" : form.get(0).section();
    if (kind == Kind.USER) {
      form.addAll(
          form.stream().map(Setting::key).toList().indexOf(ROLE) + 1,
          List.of(
              own(kind, PASSWORD, Setting.Form.TEXT, section, PASSWORD),
              own(kind, GROUPS, Setting.Form.GROUPS, section, GROUPS)));
    }
    if (kind != Kind.SERVICE) {
      form.add(0, own(kind, NAME, Setting.Form.TEXT, section, NAME + '.' + kind));
    }
    return List.copyOf(form);
  }

  private static Setting own(Kind kind, String key, Setting.Form form, String section, String id) {
    return new Setting(
        kind,
        key,
        form,
        section,
        Words.of("admin.setting." + id),
        Words.of("admin.setting." + id + ".help"),
        key.equals(NAME),
        key.equals(GROUPS) ? new Value.Items(List.of()) : null,
        Map.of(),
        0,
        Long.MAX_VALUE,
        List.of(),
        id.startsWith(NAME),
        false);
  }
}
