package org.mcdata.engine.model.admin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Role;

/**
 * One key that an entry can have, from which a form can be made.
 *
 * @param section a heading under which it belongs
 * @param usual what applies if it is left out; null if that is no limit, nobody, or what its
 *     explanation says
 * @param usualByRole in place of that, for a user's setting whose default depends on their role
 * @param least for a number, a size or a time
 * @param most the same; {@link Long#MAX_VALUE} for no limit
 * @param fixed whether it can be given only when the entry is made
 * @param inProfile whether one of a user's further profiles can set it otherwise
 */
public record Setting(
    SiteEntry.Kind kind,
    String key,
    Form form,
    String section,
    String label,
    String explanation,
    boolean required,
    @Nullable Value usual,
    Map<Role, Value> usualByRole,
    long least,
    long most,
    List<String> choices,
    boolean fixed,
    boolean inProfile) {
  /** What its value is. */
  public enum Form {
    FLAG,
    NUMBER,
    BYTES,
    SECONDS,
    TEXT,
    /** Text, which is one of the choices. */
    CHOICE,
    /**
     * Items, each a user's name. No list at all can mean "anyone" where an empty one means
     * "nobody".
     */
    USERS,
    GROUPS,
    /** Text: the name of a user or a group. */
    TARGET,
    /** Fields: a text for each status number. */
    STATUSES,
    /**
     * Items, each of which is fields: a {@code name}, and the settings that differ from the user's
     * own.
     */
    PROFILES
  }

  public Optional<Value> usualFor(Role role) {
    return Optional.ofNullable(usualByRole.getOrDefault(role, usual));
  }
}
