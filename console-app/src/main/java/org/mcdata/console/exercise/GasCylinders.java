package org.mcdata.console.exercise;

import static org.mcdata.console.exercise.Group.INCIDENT;
import static org.mcdata.console.exercise.Unit.COMMAND_1;
import static org.mcdata.console.exercise.Unit.ENGINE_12;
import static org.mcdata.console.exercise.Unit.HAZMAT_2;

import org.mcdata.engine.model.Payload;

/** The stock list shows propane, and the site plan goes round as a link. */
final class GasCylinders implements Scene {
  private static final Payload SITE_PLAN =
      new Payload.Hyperlink("https://plans.example/harbour-road-14");

  @Override
  public Cue play(Cue opening) {
    return opening
        .after(33)
        .says(
            HAZMAT_2,
            INCIDENT,
            "Six propane cylinders in a cage behind the loading bay. Marked C on the site plan.",
            SITE_PLAN)
        .nowDoing(HAZMAT_2, "Watching the propane cage with the thermal camera.")
        .after(15)
        .replies(COMMAND_1, "Engine 12, cool them from behind the wall.")
        .after(5)
        .replies(ENGINE_12, "Ground monitor is on the cage.")
        .after(22)
        .replies(HAZMAT_2, "Cylinders are down to 30 °C and steady.");
  }
}
