package org.mcdata.engine.model.field;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;

/**
 * What a temporary group is made of: listed users and criteria for an ad hoc group, or else groups
 * to join.
 *
 * @param name may be empty, and the server then makes one up
 * @param users members whatever the criteria say
 * @param excluded no members whatever the criteria say
 * @param required members whose answer a session waits for
 * @param broadcast whether only its initiator may send
 */
public record Formation(
    String name,
    Set<McDataId> users,
    @Nullable UnitCriteria criteria,
    Set<McDataId> excluded,
    Set<McDataId> required,
    Set<McDataId> groups,
    boolean broadcast) {
  public static final int MAX_NAME = 100;
  private static final Formation NONE =
      new Formation("", Set.of(), null, Set.of(), Set.of(), Set.of(), false);

  public Formation {
    name = requireNonNullElse(name, "").strip();
    users = Set.copyOf(requireNonNullElse(users, Set.of()));
    excluded = Set.copyOf(requireNonNullElse(excluded, Set.of()));
    required = Set.copyOf(requireNonNullElse(required, Set.of()));
    groups = Set.copyOf(requireNonNullElse(groups, Set.of()));
    if (name.length() > MAX_NAME || name.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "a group's name is one line of at most " + MAX_NAME + " characters");
    }
    if (!groups.isEmpty()
        && (groups.size() < 2
            || criteria != null
            || !users.isEmpty()
            || !excluded.isEmpty()
            || !required.isEmpty())) {
      throw new IllegalArgumentException(
          "joining takes two groups or more, and no users or criteria");
    }
  }

  public static Formation ofUsers(Set<McDataId> users) {
    return NONE.adding(users);
  }

  public static Formation matching(UnitCriteria criteria) {
    return NONE.withCriteria(criteria);
  }

  public static Formation joining(Set<McDataId> groups) {
    return new Formation("", Set.of(), null, Set.of(), Set.of(), groups, false);
  }

  public Formation named(String chosen) {
    return new Formation(chosen, users, criteria, excluded, required, groups, broadcast);
  }

  public Formation withCriteria(@Nullable UnitCriteria chosen) {
    return new Formation(name, users, chosen, excluded, required, groups, broadcast);
  }

  public Formation adding(Set<McDataId> more) {
    return new Formation(
        name, plus(users, more), criteria, minus(excluded, more), required, groups, broadcast);
  }

  public Formation removing(Set<McDataId> fewer) {
    return new Formation(
        name,
        minus(users, fewer),
        criteria,
        plus(excluded, fewer),
        minus(required, fewer),
        groups,
        broadcast);
  }

  public Formation requiring(Set<McDataId> members) {
    return new Formation(
        name, plus(users, members), criteria, minus(excluded, members), members, groups, broadcast);
  }

  public Formation asBroadcast() {
    return new Formation(name, users, criteria, excluded, required, groups, true);
  }

  public boolean isJoining() {
    return !groups.isEmpty();
  }

  private static Set<McDataId> plus(Set<McDataId> these, Set<McDataId> those) {
    return Stream.concat(these.stream(), those.stream()).collect(Collectors.toSet());
  }

  private static Set<McDataId> minus(Set<McDataId> these, Set<McDataId> those) {
    return these.stream().filter(id -> !those.contains(id)).collect(Collectors.toSet());
  }
}
