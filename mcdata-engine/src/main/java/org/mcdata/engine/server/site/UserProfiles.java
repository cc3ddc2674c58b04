package org.mcdata.engine.server.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.admin.Setting;

/**
 * A user under each of their profiles (TS 23.280 10.1.4). The first is the entry itself, and each
 * further one lays some keys over it.
 *
 * @param chosen the place of the one that is in force
 */
public record UserProfiles(List<String> names, List<User> variants, int chosen) {
  private static final String STANDARD = "Standard";

  /** Who a user is, and whether they configure, does not depend on what they choose. */
  static final Set<String> UNVARYING =
      Set.of(
          "id",
          "displayName",
          "role",
          "enabled",
          "openIdName",
          "profile",
          "profiles",
          "permissions.configure");

  private static final int MAX_FURTHER = 16;

  User inForce() {
    return variants.get(chosen);
  }

  static UserProfiles read(JsonFields json, Names site) {
    String name = site.declare(json);
    McDataId id = site.identify(json, name);
    site.declareAtProvider(json);
    List<JsonTree> further = json.list("profiles", Setting.Form.PROFILES).orElse(List.of());
    String chosen = json.label("profile", STANDARD);
    List<String> names = new ArrayList<>(List.of(STANDARD));
    List<User> variants = new ArrayList<>(List.of(User.read(json, site, id, name)));
    if (further.size() > MAX_FURTHER) {
      throw json.fault("profiles", "may have at most " + MAX_FURTHER);
    }
    JsonTree own = json.tree().without("name").without("id").without("profile").without("profiles");
    for (JsonTree profile : further) {
      names.add(nameOf(new JsonFields(profile), names));
      variants.add(User.read(new JsonFields(own.under(profile.without("name"))), site, id, name));
    }
    if (!names.contains(chosen)) {
      throw json.fault(
          "profile",
          "is " + JsonTree.quote(chosen) + " but must be one of " + String.join(", ", names));
    }
    return new UserProfiles(List.copyOf(names), List.copyOf(variants), names.indexOf(chosen));
  }

  private static String nameOf(JsonFields profile, List<String> taken) {
    String name = profile.label("name").orElseThrow(() -> profile.missing("name"));
    if (taken.stream().anyMatch(name::equalsIgnoreCase)) {
      throw profile.fault(
          "name",
          "is "
              + JsonTree.quote(name)
              + ", which another of this user's profiles has: choose another");
    }
    Stream.concat(
            profile.keys().stream(),
            profile.object("permissions").keys().stream().map(key -> "permissions." + key))
        .filter(UNVARYING::contains)
        .findFirst()
        .ifPresent(
            key -> {
              throw profile.fault(key, "cannot differ between a user's profiles: remove it there");
            });
    return name;
  }
}
