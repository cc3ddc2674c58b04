package org.mcdata.console.exercise;

import static org.mcdata.console.exercise.Group.INCIDENT;
import static org.mcdata.console.exercise.Group.MEDICAL;
import static org.mcdata.console.exercise.Group.TRAFFIC;
import static org.mcdata.console.exercise.Unit.COMMAND_1;
import static org.mcdata.console.exercise.Unit.ENGINE_12;
import static org.mcdata.console.exercise.Unit.ENGINE_15;
import static org.mcdata.console.exercise.Unit.HAZMAT_2;
import static org.mcdata.console.exercise.Unit.LADDER_4;
import static org.mcdata.console.exercise.Unit.MEDIC_7;
import static org.mcdata.console.exercise.Unit.MEDIC_8;
import static org.mcdata.console.exercise.Unit.PATROL_9;
import static org.mcdata.console.exercise.Unit.TANKER_3;
import static org.mcdata.console.exercise.Unit.TRIAGE_1;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** The long damping down after the story: everyday exchanges, in shuffled rounds, without end. */
final class Routine {
  private final Random random;
  private final Deque<Scene> round = new ArrayDeque<>();

  Routine(Random random) {
    this.random = random;
  }

  void play(Cue start) {
    if (round.isEmpty()) {
      round.addAll(newRound());
    }
    Cue over = round.remove().play(start.after(between(10, 30)));
    over.then(() -> play(over));
  }

  private List<Scene> newRound() {
    List<Scene> scenes = new ArrayList<>(fireground());
    scenes.addAll(support());
    Collections.shuffle(scenes, random);
    return scenes;
  }

  private List<Scene> fireground() {
    return List.of(
        cue ->
            cue.says(
                    LADDER_4,
                    INCIDENT,
                    "Hot spot in the roof over bay "
                        + between(1, 7)
                        + ", "
                        + between(12, 30) * 10
                        + " °C.")
                .after(8)
                .replies(
                    ENGINE_15, oneOf("Moving a jet onto it.", "Seen. We can reach it from here.")),
        cue ->
            cue.says(
                HAZMAT_2,
                INCIDENT,
                "Air at the cordon: carbon monoxide "
                    + between(2, 12)
                    + " ppm. No change to the cordon."),
        cue ->
            cue.says(
                    ENGINE_12,
                    INCIDENT,
                    "We need " + between(2, 7) + " fresh air cylinders at the loading bay.")
                .after(9)
                .replies(COMMAND_1, "On their way from the gate."),
        cue ->
            cue.says(
                    COMMAND_1,
                    INCIDENT,
                    oneOf(
                        "Engine 15, how is the timber yard?",
                        "Engine 15, anything on the east side?"))
                .after(7)
                .replies(
                    ENGINE_15,
                    oneOf("No spread. Still damping down.", "A few embers, all out now.")),
        cue ->
            WaterSupply.refill(
                    cue.says(
                        TANKER_3, INCIDENT, "Off to the lower dock to refill. No signal there."))
                .replies(TANKER_3, "Back with a full tank."),
        cue ->
            cue.tellsControl(
                COMMAND_1,
                oneOf(
                    "Control, please ask all crews for their status.",
                    "Control, I haven't heard from Rescue 6 for a while. Please try them direct.",
                    "Control, please get me a position from Patrol 5.")));
  }

  private List<Scene> support() {
    return List.of(
        cue ->
            cue.says(
                    TRIAGE_1,
                    MEDICAL,
                    between(2, 6) + " firefighters coming over for rest and checks.")
                .after(10)
                .replies(
                    MEDIC_8, oneOf("Ready for them.", "Send them to us. We have water and shade.")),
        cue ->
            cue.says(
                MEDIC_8,
                MEDICAL,
                oneOf(
                    "A resident with a cough, checked and sent home.",
                    "One firefighter with a cut hand, dressed and back at work.",
                    "Oxygen is down to half. Enough for now.")),
        cue -> {
          Cue arrived =
              Casualties.attend(
                  cue.says(
                          TRIAGE_1, MEDICAL, "Medic 7, can you come back for one with heat stress?")
                      .after(8)
                      .replies(MEDIC_7, "On our way.")
                      .reports(MEDIC_7, MEDICAL, Duty.EN_ROUTE)
                      .nowDoing(MEDIC_7, "On the way to the casualty point."),
                  MEDIC_7);
          Casualties.takeToHospital(
              arrived.after(15).nowDoing(MEDIC_7, "Taking one firefighter to the General."),
              MEDIC_7);
          return arrived;
        },
        cue ->
            cue.says(
                PATROL_9,
                TRAFFIC,
                "Queue on Mill Lane is about " + between(2, 9) * 100 + " metres, and moving."),
        cue ->
            cue.says(
                    PATROL_9,
                    TRAFFIC,
                    oneOf("The gas company", "The building's owner", "A structural engineer")
                        + " is at the cordon. Let them through?")
                .after(8)
                .replies(COMMAND_1, "Yes, to the main gate only."));
  }

  private int between(int least, int limit) {
    return random.nextInt(least, limit);
  }

  private String oneOf(String... texts) {
    return texts[random.nextInt(texts.length)];
  }
}
