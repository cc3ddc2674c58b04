package org.mcdata.console.exercise;

import static org.mcdata.console.exercise.Group.MEDICAL;
import static org.mcdata.console.exercise.Unit.MEDIC_7;
import static org.mcdata.console.exercise.Unit.MEDIC_8;
import static org.mcdata.console.exercise.Unit.TRIAGE_1;

import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;

/** The medics open a casualty point and take a patient to hospital. */
final class Casualties implements Scene {
  private static final Position CASUALTY_POINT = TRIAGE_1.firstSituation().position();
  private static final Position DOCK_STREET = new Position(53.41490, -2.98120);

  @Override
  public Cue play(Cue opening) {
    return opening
        .after(1.5)
        .says(
            TRIAGE_1,
            MEDICAL,
            "Casualty point is the ferry car park. Come in from the south.",
            new Payload.Location(CASUALTY_POINT))
        .nowDoing(TRIAGE_1, "Casualty point is open in the ferry car park.")
        .after(7)
        .replies(MEDIC_8, "Received. Four minutes out.")
        .after(24)
        .replies(MEDIC_8, "On scene.")
        .movesTo(MEDIC_8, CASUALTY_POINT)
        .nowDoing(MEDIC_8, "At the casualty point with Triage 1.")
        .after(22)
        .says(
            TRIAGE_1,
            MEDICAL,
            "Two patients from inside. One P2, smoke inhalation and burns to both hands. One P3, walking.")
        .after(5)
        .replies(MEDIC_7, "We'll take the P2. On oxygen, SpO₂ 93%.")
        .after(16)
        .tellsControl(
            MEDIC_7,
            "Leaving for the General with one adult, burns and smoke. ETA 12 minutes. Please tell them.")
        .movesTo(MEDIC_7, DOCK_STREET)
        .nowDoing(MEDIC_7, "Taking one P2 to the General. The patient is stable.");
  }
}
