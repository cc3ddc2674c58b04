package org.mcdata.engine.server.field;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.model.field.UnitCriteria;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.alias.AliasBook;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.location.Whereabouts;
import org.mcdata.engine.server.location.Zones;
import org.mcdata.engine.server.site.Alias;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.status.Statuses;

/** All that is known of the units. */
public record Picture(
    Core core,
    Whereabouts whereabouts,
    Statuses statuses,
    AliasBook aliases,
    Affiliations affiliations,
    Zones zones) {
  /** It is told of a user whose position, status or aliases have changed. */
  void listen(Consumer<McDataId> listener) {
    whereabouts.listen((user, before, now) -> listener.accept(user));
    statuses.listen(listener);
    aliases.listen(listener);
  }

  Unit unitOf(McDataId user) {
    return new Unit(
        user,
        whereabouts.of(user).orElse(null),
        statuses.of(user).orElse(null),
        aliases.heldBy(user),
        statuses.spokeAt(user).orElse(null));
  }

  /** A name that stands for nothing is met by nobody, whether or not it is negated. */
  public Predicate<McDataId> meets(UnitCriteria criteria, @Nullable McDataId initiator) {
    return criteria.terms().stream()
        .map(
            term -> {
              UnitCriteria.Term plain = term.plain();
              Predicate<McDataId> test = test(plain, initiator);
              Predicate<McDataId> known =
                  flawIn(plain, initiator).isPresent()
                      ? user -> false
                      : user -> !isAboutPlace(plain) || whereabouts.of(user).isPresent();
              return known.and(term instanceof UnitCriteria.Not ? test.negate() : test);
            })
        .reduce(user -> true, Predicate::and);
  }

  /** Why they cannot be what their author meant, if they cannot. */
  public Optional<String> flawIn(UnitCriteria criteria, McDataId initiator) {
    return criteria.terms().stream()
        .flatMap(term -> flawIn(term.plain(), initiator).stream())
        .findFirst();
  }

  /** Whether who meets them tells where users are, beyond who is near the initiator. */
  public static boolean revealsPositions(UnitCriteria criteria) {
    return criteria.terms().stream()
        .anyMatch(term -> isAboutPlace(term.plain()) && !(term instanceof UnitCriteria.Near));
  }

  private static boolean isAboutPlace(UnitCriteria.Term term) {
    return term instanceof UnitCriteria.Has has
        ? has.trait() == UnitCriteria.Trait.ZONE
        : !(term instanceof UnitCriteria.During);
  }

  private Optional<String> flawIn(UnitCriteria.Term term, @Nullable McDataId initiator) {
    if (term instanceof UnitCriteria.Has has) {
      return has.names().stream()
          .filter(
              name ->
                  switch (has.trait()) {
                    case ZONE -> zones.named(name).isEmpty();
                    case ALIAS, GROUP -> idsOf(has.trait(), List.of(name)).isEmpty();
                    case STATUS -> false;
                  })
          .findFirst()
          .map(
              name ->
                  "there is no " + has.trait().name().toLowerCase(Locale.ROOT) + " named " + name);
    }
    return Optional.of("the initiator's own position is not known")
        .filter(
            any ->
                term instanceof UnitCriteria.Near
                    && (initiator == null || whereabouts.of(initiator).isEmpty()));
  }

  private Predicate<McDataId> test(UnitCriteria.Term term, @Nullable McDataId initiator) {
    if (term instanceof UnitCriteria.Within within) {
      return isIn(within.area().test());
    } else if (term instanceof UnitCriteria.During time) {
      return user -> time.includes(core.now());
    } else if (term instanceof UnitCriteria.Near near) {
      return isIn(
          Optional.ofNullable(initiator)
              .flatMap(whereabouts::of)
              .map(fix -> new Area.Circle(fix.position(), near.metres()).test())
              .orElse(position -> false));
    }
    UnitCriteria.Has has = (UnitCriteria.Has) term;
    List<McDataId> ids = idsOf(has.trait(), has.names());
    return switch (has.trait()) {
      case ZONE ->
          isIn(
              has.names().stream()
                  .flatMap(name -> zones.named(name).stream())
                  .reduce(position -> false, Predicate::or));
      case STATUS ->
          user ->
              statuses
                  .of(user)
                  .filter(
                      doing ->
                          has.names().stream().anyMatch(doing.status().label()::equalsIgnoreCase))
                  .isPresent();
      case ALIAS -> user -> ids.stream().anyMatch(alias -> aliases.holds(user, alias));
      case GROUP ->
          user -> ids.stream().anyMatch(group -> affiliations.membersOf(group).contains(user));
    };
  }

  private Predicate<McDataId> isIn(Predicate<Position> area) {
    return user -> whereabouts.of(user).map(Fix::position).filter(area).isPresent();
  }

  private List<McDataId> idsOf(UnitCriteria.Trait trait, List<String> names) {
    BiPredicate<String, McDataId> named =
        (own, id) ->
            names.stream().anyMatch(name -> name.equalsIgnoreCase(own) || name.equals(id.uri()));
    return switch (trait) {
      case ALIAS ->
          core.site().aliases().stream()
              .filter(alias -> named.test(alias.name(), alias.id()))
              .map(Alias::id)
              .toList();
      case GROUP ->
          core.site().groups().stream()
              .filter(group -> named.test(group.name(), group.id()))
              .map(Group::id)
              .toList();
      case ZONE, STATUS -> List.of();
    };
  }
}
