package org.mcdata.console.exercise;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Zone;

/** Says what a trainee would see on the map: who has command, and who crosses the cordon. */
final class ScriptedFieldDesk {
  private final Consumer<String> narrator;
  private @Nullable McDataId commander;

  ScriptedFieldDesk(Consumer<String> narrator) {
    this.narrator = narrator;
  }

  void see(McDataId user, List<McDataId> aliases) {
    if (aliases.contains(TrainingSite.COMMANDER) && !user.equals(commander)) {
      commander = user;
      narrator.accept(
          Unit.of(user).callSign() + " now holds the alias " + TrainingSite.COMMANDER_NAME + ".");
    }
  }

  void see(Zone.Crossing crossing) {
    narrator.accept(
        Unit.of(crossing.user()).callSign()
            + (crossing.entered() ? " enters" : " leaves")
            + " the zone "
            + crossing.zoneName()
            + ".");
  }
}
