package org.mcdata.console.exercise;

import static org.mcdata.console.exercise.Group.TRAFFIC;
import static org.mcdata.console.exercise.Unit.COMMAND_1;
import static org.mcdata.console.exercise.Unit.PATROL_5;
import static org.mcdata.console.exercise.Unit.PATROL_9;

/** The patrols close the road and keep a way open for the ambulances. */
final class RoadClosure implements Scene {
  @Override
  public Cue play(Cue opening) {
    return opening
        .after(2)
        .says(PATROL_9, TRAFFIC, "Harbour Road is closed from Mill Lane to the swing bridge.")
        .after(3)
        .replies(PATROL_5, "I have the bridge end. On foot, so call me direct if you need me.")
        .after(32)
        .says(COMMAND_1, TRAFFIC, "Keep Dock Street clear. It is the ambulances' way out.")
        .after(7)
        .replies(
            PATROL_9,
            "Will do. One van to move, then it is clear. Buses are diverted by Mill Lane.")
        .after(20)
        .replies(PATROL_9, "Dock Street is clear.");
  }
}
