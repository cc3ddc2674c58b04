package org.mcdata.engine.server.site;

import java.util.Set;
import org.mcdata.engine.model.McDataId;

/** A functional alias (annex A.5), and the names of the users who may activate it. */
public record Alias(
    McDataId id, String name, String displayName, Set<String> users, int maxActive) {
  static Alias read(JsonFields json, Names names) {
    String name = names.declare(json);
    Alias alias =
        new Alias(
            names.identify(json, name),
            name,
            json.label("displayName").orElse(name),
            names.users(json, "users").orElse(Set.of()),
            json.integer("maxActive", 1, 10_000, 1));
    json.refuseUnknownKeys();
    return alias;
  }
}
