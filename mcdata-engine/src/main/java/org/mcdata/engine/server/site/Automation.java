package org.mcdata.engine.server.site;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mcdata.engine.model.field.UnitCriteria;

/**
 * A rule of annex A.3 that affiliates a member, or activates an alias, by criteria.
 *
 * @param until empty for as soon as the first are no longer met
 * @param locked whether it cannot be undone by hand while the first are met
 */
public record Automation(UnitCriteria when, Optional<UnitCriteria> until, boolean locked) {
  public boolean goesByTime() {
    return Stream.concat(Stream.of(when), until.stream())
        .flatMap(criteria -> criteria.terms().stream())
        .anyMatch(term -> term.plain() instanceof UnitCriteria.During);
  }

  /**
   * A rule may not ask about what it or a later one decides, or the two could undo each other for
   * ever.
   */
  static Optional<Automation> read(
      JsonFields json, String whenKey, String untilKey, Set<UnitCriteria.Trait> barred) {
    Optional<UnitCriteria> when = criteria(json, whenKey, barred);
    Optional<UnitCriteria> until = criteria(json, untilKey, barred);
    boolean locked = json.flag("lockedByRule", false);
    if (when.isEmpty() && until.isPresent()) {
      throw json.fault(untilKey, "needs " + JsonTree.quote(whenKey) + " too");
    }
    return when.map(criteria -> new Automation(criteria, until, locked));
  }

  private static Optional<UnitCriteria> criteria(
      JsonFields json, String key, Set<UnitCriteria.Trait> barred) {
    try {
      Optional<UnitCriteria> criteria =
          json.text(key).filter(text -> !text.isBlank()).map(UnitCriteria::parse);
      for (UnitCriteria.Term given : criteria.map(UnitCriteria::terms).orElse(List.of())) {
        UnitCriteria.Term term = given.plain();
        if (term instanceof UnitCriteria.Near
            || (term instanceof UnitCriteria.Has has && barred.contains(has.trait()))) {
          throw new IllegalArgumentException("this rule cannot go by " + UnitCriteria.of(term));
        }
      }
      return criteria;
    } catch (IllegalArgumentException e) {
      throw json.fault(key, "cannot be used: " + e.getMessage());
    }
  }
}
