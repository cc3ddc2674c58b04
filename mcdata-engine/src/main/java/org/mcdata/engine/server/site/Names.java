package org.mcdata.engine.server.site;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.admin.Setting;

/** Keeps a site's names and identities unique, and checks what refers to them. */
final class Names {
  /** The user part of the server's own identity. */
  static final String SERVICE = "mcdata";

  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._+-]{0,63}");

  private final String domain;
  private final Set<String> names = new HashSet<>();
  private final Set<McDataId> ids = new HashSet<>();
  private final Set<String> atProvider = new HashSet<>();
  private final List<JsonTree> userReferences = new ArrayList<>();
  private final List<JsonTree> groupReferences = new ArrayList<>();

  private final List<JsonTree> targetReferences = new ArrayList<>();

  Names(String domain) {
    this.domain = domain;
    ids.add(McDataId.of(SERVICE, domain));
  }

  static String nameOf(JsonFields entry) {
    return check(entry, entry.text("name").orElseThrow(() -> entry.missing("name")).strip());
  }

  static String check(JsonFields entry, String name) {
    if (!NAME.matcher(name).matches()) {
      throw entry.fault(
          "name",
          "is "
              + JsonTree.quote(name)
              + " but must be up to 64 of the letters A to Z, digits and . _ + -: put the rest in \"displayName\"");
    }
    return name;
  }

  /** Names that differ only in case would be mistaken for each other, so they count as the same. */
  String declare(JsonFields entry) {
    String name = nameOf(entry);
    if (!names.add(name.toLowerCase(Locale.ROOT))) {
      throw entry.fault(
          "name",
          "is "
              + JsonTree.quote(name)
              + ", which another user, group or alias has: choose another");
    }
    return name;
  }

  void declareAtProvider(JsonFields user) {
    if (user.label("openIdName").filter(name -> !atProvider.add(name)).isPresent()) {
      throw user.fault("openIdName", "is another user's too: give each their own");
    }
  }

  McDataId identify(JsonFields entry, String name) {
    Optional<String> given = entry.text("id");
    McDataId id;
    try {
      id = given.map(uri -> new McDataId(uri.strip())).orElseGet(() -> McDataId.of(name, domain));
    } catch (IllegalArgumentException e) {
      throw entry.fault("id", "must look like sip:name@domain");
    }
    if (!ids.add(id)) {
      throw entry.fault(
          given.isPresent() ? "id" : "name",
          "gives the identity " + id + ", which is taken: choose another");
    }
    return id;
  }

  Optional<Set<String>> users(JsonFields entry, String key) {
    return entry.list(key, Setting.Form.USERS).map(items -> refer(items, userReferences));
  }

  Optional<Set<String>> groups(JsonFields entry, String key) {
    return entry.list(key, Setting.Form.GROUPS).map(items -> refer(items, groupReferences));
  }

  /** The name of a user or a group. */
  Optional<String> target(JsonFields entry, String key) {
    Optional<String> name = entry.text(key, Setting.Form.TARGET).map(String::strip);
    name.ifPresent(given -> targetReferences.add(requireNonNull(entry.tree().fields().get(key))));
    return name;
  }

  Optional<String> group(JsonFields entry, String key) {
    Optional<String> name = entry.text(key, Setting.Form.TARGET).map(String::strip);
    name.ifPresent(given -> groupReferences.add(requireNonNull(entry.tree().fields().get(key))));
    return name;
  }

  /** Call once every entry is read, since one may refer to a later one. */
  void checkReferences(Set<String> users, Set<String> groups) {
    check(userReferences, users, "user");
    check(groupReferences, groups, "group");
    check(
        targetReferences,
        Stream.concat(users.stream(), groups.stream()).collect(Collectors.toSet()),
        "user or group");
  }

  private static Set<String> refer(List<JsonTree> items, List<JsonTree> references) {
    Set<String> referred = new LinkedHashSet<>();
    for (JsonTree item : items) {
      if (item.token() != JsonToken.VALUE_STRING) {
        throw item.fault("a name in double quotes is expected here");
      }
      references.add(item);
      referred.add(item.text().strip());
    }
    return Collections.unmodifiableSet(referred);
  }

  private static void check(List<JsonTree> references, Set<String> existing, String kind) {
    for (JsonTree reference : references) {
      if (!existing.contains(reference.text().strip())) {
        throw reference.fault(
            "there is no "
                + kind
                + " named "
                + JsonTree.quote(reference.text())
                + ": correct the name, or add that "
                + kind);
      }
    }
  }
}
