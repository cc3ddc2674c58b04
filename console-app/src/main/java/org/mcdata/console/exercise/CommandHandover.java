package org.mcdata.console.exercise;

import java.util.List;
import java.util.UUID;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Zone;

/** The first crew on scene hands command, and its alias, to the officer, who then sets a cordon. */
final class CommandHandover implements Scene {
  private static final List<Position> CORDON =
      List.of(
          new Position(53.41989, -2.99983),
          new Position(53.41989, -2.99727),
          new Position(53.42263, -2.99719),
          new Position(53.42263, -2.99983));

  @Override
  public Cue play(Cue opening) {
    return opening
        .takesCommand(Unit.ENGINE_12)
        .after(14)
        .says(
            Unit.ENGINE_12,
            Group.INCIDENT,
            "Command 1, you have the picture now. Handing over command.")
        .after(2)
        .takesCommand(Unit.COMMAND_1)
        .watches(
            Unit.COMMAND_1, new Zone(UUID.randomUUID(), "Cordon", new Area.Polygon(CORDON), true))
        .after(2)
        .replies(Unit.COMMAND_1, "I have command. The cordon is on the map.");
  }
}
