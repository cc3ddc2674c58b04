package org.mcdata.console.exercise;

import static org.mcdata.console.exercise.Group.INCIDENT;
import static org.mcdata.console.exercise.Unit.COMMAND_1;
import static org.mcdata.console.exercise.Unit.ENGINE_12;
import static org.mcdata.console.exercise.Unit.LADDER_4;
import static org.mcdata.console.exercise.Unit.RESCUE_6;

import org.mcdata.engine.model.Position;

/** The roof gives way on the crew inside, who call for help and are brought out. */
final class CrewInTrouble implements Scene {
  private static final Position OFFICES = new Position(53.42191, -2.99902);
  private static final Position WEST_STAIRS = new Position(53.42174, -2.99928);
  private static final Position WEST_DOOR = new Position(53.42160, -2.99945);

  /** The rescue goes on in the end even if the trainee never acknowledges. */
  private static final int PATIENCE_SECONDS = 90;

  @Override
  public Cue play(Cue opening) {
    return opening
        .after(72)
        .warns(LADDER_4, INCIDENT, "The north end of the roof is going. Everyone get clear, now.")
        .after(7)
        .movesTo(RESCUE_6, OFFICES)
        .nowDoing(RESCUE_6, "In the offices, one of us pinned. Air for 15 minutes.")
        .getsIntoTrouble(RESCUE_6, INCIDENT)
        .pressesButton(RESCUE_6, INCIDENT)
        .after(3)
        .says(
            RESCUE_6, INCIDENT, "Mayday. The ceiling is down and one of us is pinned by the legs.")
        .after(4)
        .replies(COMMAND_1, "Engine 12, take the emergency team in by the west door.")
        .nowDoing(COMMAND_1, "Running the rescue of Rescue 6 from the west door.")
        .after(4)
        .replies(ENGINE_12, "Four going in now.")
        .reports(ENGINE_12, INCIDENT, Duty.COMMITTED)
        .after(8)
        .movesTo(RESCUE_6, WEST_STAIRS)
        .nowDoing(RESCUE_6, "At the west stairs with our casualty. Air for 10 minutes.")
        .pressesButton(RESCUE_6, INCIDENT)
        .replies(
            RESCUE_6, "Casualty is free. We have got to the west stairs, and the way is blocked.")
        .onceAcknowledged(RESCUE_6, PATIENCE_SECONDS)
        .after(12)
        .replies(ENGINE_12, "We are through to Rescue 6. Coming out with all four.")
        .after(8)
        .movesTo(RESCUE_6, WEST_DOOR)
        .nowDoing(RESCUE_6, "Out at the west door. One of us is with the medics.")
        .nowDoing(COMMAND_1, "All crews accounted for. Fighting the fire from outside only.")
        .cancelsAlert(RESCUE_6, INCIDENT)
        .replies(RESCUE_6, "All four are out, one with a broken ankle. Emergency over. Thank you.")
        .reports(RESCUE_6, INCIDENT, Duty.ON_SCENE)
        .reports(ENGINE_12, INCIDENT, Duty.ON_SCENE)
        .after(3)
        .says(
            LADDER_4,
            INCIDENT,
            "The roof is down and all are clear of it. Control, you can close our warning.");
  }
}
