package org.mcdata.console.exercise;

import static org.mcdata.console.exercise.Group.TRAFFIC;
import static org.mcdata.console.exercise.Unit.PATROL_5;

/** A red button is pressed by mistake. The alarm still has to be acknowledged and closed. */
final class FalseAlarm implements Scene {
  static final Unit CREW = PATROL_5;

  /** The crew notices when control acknowledges, or else by itself after this long. */
  private static final int UNNOTICED_SECONDS = 15;

  @Override
  public Cue play(Cue opening) {
    return opening
        .after(38)
        .pressesButton(CREW, TRAFFIC)
        .onceAcknowledged(CREW, UNNOTICED_SECONDS)
        .after(4)
        .cancelsAlert(CREW, TRAFFIC)
        .after(4)
        .says(CREW, TRAFFIC, "Sorry, Control. Caught the red button on the barrier. I am fine.");
  }
}
