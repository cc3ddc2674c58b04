package org.mcdata.console.exercise;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;

/** The groups of the exercise. The dispatcher is a member of each. */
enum Group {
  INCIDENT("Incident 41", Unit.COMMAND_1, Unit.values()),
  MEDICAL("Medical", Unit.TRIAGE_1, Unit.MEDIC_7, Unit.MEDIC_8, Unit.COMMAND_1),
  TRAFFIC("Traffic", Unit.PATROL_9, Unit.PATROL_5, Unit.COMMAND_1);

  private final String displayName;
  private final Unit lead;

  @SuppressWarnings("ImmutableEnumChecker") // Set.copyOf gives a set that cannot change.
  private final Set<Unit> members;

  Group(String displayName, Unit lead, Unit... others) {
    this.displayName = displayName;
    this.lead = lead;
    this.members = Set.copyOf(EnumSet.of(lead, others));
  }

  static Optional<Group> of(Target target) {
    return Stream.of(values()).filter(group -> group.target().equals(target)).findFirst();
  }

  String displayName() {
    return displayName;
  }

  /** Who speaks for the group when the dispatcher names nobody. */
  Unit lead() {
    return lead;
  }

  Set<Unit> members() {
    return members;
  }

  Target target() {
    return new Target.ToGroup(McDataId.of(name().toLowerCase(Locale.ROOT), TrainingSite.DOMAIN));
  }
}
