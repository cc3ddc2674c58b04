package org.mcdata.console.exercise;

import static org.mcdata.console.exercise.Group.INCIDENT;
import static org.mcdata.console.exercise.Unit.COMMAND_1;
import static org.mcdata.console.exercise.Unit.ENGINE_15;
import static org.mcdata.console.exercise.Unit.LADDER_4;
import static org.mcdata.console.exercise.Unit.RESCUE_6;

import org.mcdata.engine.model.Payload;

/** The commander sizes up a warehouse fire and has the building searched. */
final class FirstAttendance implements Scene {
  @Override
  public Cue play(Cue opening) {
    return opening
        .says(
            COMMAND_1,
            INCIDENT,
            "Warehouse fire, 14 Harbour Road. Two floors, smoke from the roof, two staff missing. Command point is the main gate.",
            new Payload.Location(COMMAND_1.firstSituation().position()))
        .after(1)
        .replies(
            RESCUE_6, "Four going in by the west door to search. We won't be watching the radio.")
        .after(6)
        .tellsControl(
            COMMAND_1,
            "Control, please warn all crews in Incident 41 that the wind is turning north-east. Chase anyone who doesn't read it.")
        .after(10)
        .says(
            LADDER_4,
            INCIDENT,
            "Aerial is up. Roof is sagging over the north end, 410 °C on the thermal camera.")
        .nowDoing(LADDER_4, "Aerial at work on the north corner, watching the roof.")
        .after(2)
        .shows(
            LADDER_4,
            INCIDENT,
            new Prop("roof-thermal.png", ThermalPicture::writeTo),
            "The roof from the aerial. North end is on the right.")
        .after(4)
        .replies(
            COMMAND_1,
            "Nobody under the north end. Engine 15, hold the fire at the timber yard wall.")
        .after(5)
        .replies(ENGINE_15, "Two jets on the wall. It is holding.")
        .after(40)
        .says(
            COMMAND_1,
            INCIDENT,
            "Both missing staff are out and with the medics. Rescue 6 is checking the offices to be sure.")
        .nowDoing(RESCUE_6, "Still inside, last sweep of the offices. Air is good.")
        .nowDoing(COMMAND_1, "All persons accounted for. Fire is held to the north end.");
  }
}
