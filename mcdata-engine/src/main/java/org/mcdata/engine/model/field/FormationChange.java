package org.mcdata.engine.model.field;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;

/**
 * A change to an ad hoc group. Whoever is added or removed by hand stays so, whatever the criteria
 * say.
 *
 * @param criteria null leaves them as they are
 */
public record FormationChange(
    Set<McDataId> add, Set<McDataId> remove, @Nullable UnitCriteria criteria) {
  public FormationChange {
    add = Set.copyOf(requireNonNullElse(add, Set.of()));
    remove = Set.copyOf(requireNonNullElse(remove, Set.of()));
  }

  public static FormationChange adding(Set<McDataId> users) {
    return new FormationChange(users, Set.of(), null);
  }

  public static FormationChange removing(Set<McDataId> users) {
    return new FormationChange(Set.of(), users, null);
  }

  public static FormationChange matching(UnitCriteria criteria) {
    return new FormationChange(Set.of(), Set.of(), criteria);
  }
}
