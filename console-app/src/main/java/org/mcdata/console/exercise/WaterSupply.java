package org.mcdata.console.exercise;

import static org.mcdata.console.exercise.Group.INCIDENT;
import static org.mcdata.console.exercise.Unit.ENGINE_12;
import static org.mcdata.console.exercise.Unit.ENGINE_15;
import static org.mcdata.console.exercise.Unit.TANKER_3;

import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;

/** A hydrant is dry, and the tanker drives out of coverage to refill. Its messages wait for it. */
final class WaterSupply implements Scene {
  private static final Position HYDRANT_9 = new Position(53.42075, -2.99768);

  private static final Position LOWER_DOCK = new Position(53.41809, -2.99850);

  /** The next moment is the one at which the tanker, on its way back, has coverage again. */
  static Cue refill(Cue start) {
    Cue leaving = start.reports(TANKER_3, INCIDENT, Duty.REFILLING);
    leaving
        .drivesTo(TANKER_3, LOWER_DOCK)
        .after(10)
        .drivesTo(TANKER_3, TANKER_3.firstSituation().position())
        .reports(TANKER_3, INCIDENT, Duty.ON_SCENE);
    return leaving.after(4).losesCoverage(TANKER_3).after(30).regainsCoverage(TANKER_3).after(3);
  }

  @Override
  public Cue play(Cue opening) {
    Cue empty =
        opening
            .after(3)
            .says(ENGINE_12, INCIDENT, "Hydrant 7 is dry. We have about five minutes of water.")
            .after(3)
            .replies(TANKER_3, "Coming round to feed you now.")
            .after(6)
            .replies(
                ENGINE_15,
                "Hydrant 9 is good, outside Café Métro. Laying a line from there.",
                new Payload.Location(HYDRANT_9))
            .nowDoing(ENGINE_12, "Two jets at work from the loading bay, fed from hydrant 9.")
            .after(28)
            .says(
                TANKER_3,
                INCIDENT,
                "Empty. Going to refill at the lower dock, where there is no signal.");
    return refill(empty)
        .replies(TANKER_3, "Back in coverage with 9,000 litres. Catching up on messages.");
  }
}
