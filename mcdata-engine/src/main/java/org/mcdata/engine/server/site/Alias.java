package org.mcdata.engine.server.site;

import java.util.Optional;
import java.util.Set;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.field.UnitCriteria;

/** A functional alias (annex A.5), and the names of the users who may activate it. */
public record Alias(
    McDataId id,
    String name,
    String displayName,
    Set<String> users,
    int maxActive,
    boolean takeOver,
    Optional<Automation> automation) {
  public boolean mayActivate(User user) {
    return users.contains(user.name());
  }

  public boolean mayTakeOver(User user) {
    return takeOver && mayActivate(user) && user.may(Permission.TAKE_OVER_ALIAS);
  }

  static Alias read(JsonFields json, Names names) {
    String name = names.declare(json);
    Alias alias =
        new Alias(
            names.identify(json, name),
            name,
            json.label("displayName").orElse(name),
            names.users(json, "users").orElse(Set.of()),
            json.integer("maxActive", 1, 10_000, 1),
            json.flag("takeOver", true),
            Automation.read(
                json,
                "activateWhen",
                "deactivateWhen",
                Set.of(UnitCriteria.Trait.ALIAS, UnitCriteria.Trait.GROUP)));
    json.refuseUnknownKeys();
    return alias;
  }
}
