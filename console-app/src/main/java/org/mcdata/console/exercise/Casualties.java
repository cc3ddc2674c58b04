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
  private static final Position AMBULANCE_BAY = new Position(53.42005, -2.99796);
  private static final Position HOSPITAL = new Position(53.41490, -2.98120);

  /** The drive to the casualty point, from wherever the ambulance is. */
  static Cue attend(Cue start, Unit medic) {
    return start
        .drivesTo(medic, AMBULANCE_BAY)
        .reports(medic, MEDICAL, Duty.ON_SCENE)
        .nowDoing(medic, "At the casualty point with Triage 1.");
  }

  static Cue takeToHospital(Cue start, Unit medic) {
    return start
        .reports(medic, MEDICAL, Duty.TO_HOSPITAL)
        .drivesTo(medic, HOSPITAL)
        .after(20)
        .reports(medic, MEDICAL, Duty.AVAILABLE)
        .nowDoing(medic, "Free, standing by on Dock Street.");
  }

  @Override
  public Cue play(Cue opening) {
    attend(opening, MEDIC_8);
    Cue leaving =
        opening
            .after(1.5)
            .says(
                TRIAGE_1,
                MEDICAL,
                "Casualty point is the ferry car park. Come in from the south.",
                new Payload.Location(CASUALTY_POINT))
            .nowDoing(TRIAGE_1, "Casualty point is open in the ferry car park.")
            .after(7)
            .replies(MEDIC_8, "Received. Two minutes out.")
            .after(46)
            .says(
                TRIAGE_1,
                MEDICAL,
                "Two patients from inside. One P2, smoke inhalation and burns to both hands. One P3, walking.")
            .after(5)
            .replies(MEDIC_7, "We'll take the P2. On oxygen, SpO₂ 93%.")
            .reports(MEDIC_7, MEDICAL, Duty.ON_SCENE)
            .after(16)
            .tellsControl(
                MEDIC_7,
                "Leaving for the General with one adult, burns and smoke. ETA 2 minutes. Please tell them.")
            .nowDoing(MEDIC_7, "Taking one P2 to the General. The patient is stable.");
    takeToHospital(leaving, MEDIC_7);
    return leaving;
  }
}
