package org.mcdata.console.exercise;

import java.util.Locale;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;

/** The crews of the exercise, each with what it is doing and where when the exercise opens. */
enum Unit {
  COMMAND_1("Command 1", "At the main gate. Fire not yet under control.", 53.42110, -2.99870),
  ENGINE_12("Engine 12", "At the loading bay with one jet at work.", 53.42152, -2.99931),
  ENGINE_15("Engine 15", "On the east side, protecting the timber yard.", 53.42171, -2.99822),
  LADDER_4("Ladder 4", "Setting up the aerial on the north corner.", 53.42203, -2.99915),
  TANKER_3("Tanker 3", "On scene with a full tank.", 53.42121, -2.99952),
  RESCUE_6(
      "Rescue 6", "Inside in breathing apparatus, searching the ground floor.", 53.42168, -2.99894),
  HAZMAT_2("Hazmat 2", "At the gate, going through the site's stock list.", 53.42104, -2.99851),
  TRIAGE_1("Triage 1", "Setting up the casualty point in the ferry car park.", 53.42021, -2.99803),
  MEDIC_7("Medic 7", "At the casualty point, free for a patient.", 53.42018, -2.99789),
  MEDIC_8("Medic 8", "On the way, about two minutes out.", 53.41240, -2.98410),
  PATROL_9("Patrol 9", "Holding the cordon at Harbour Road and Mill Lane.", 53.41958, -2.99702),
  PATROL_5("Patrol 5", "On foot, directing traffic at the swing bridge.", 53.42390, -2.99840);

  private final String callSign;
  private final String firstSituation;
  private final double latitude;
  private final double longitude;

  Unit(String callSign, String firstSituation, double latitude, double longitude) {
    this.callSign = callSign;
    this.firstSituation = firstSituation;
    this.latitude = latitude;
    this.longitude = longitude;
  }

  static Unit of(McDataId id) {
    return Stream.of(values()).filter(unit -> unit.id().equals(id)).findFirst().orElseThrow();
  }

  String callSign() {
    return callSign;
  }

  McDataId id() {
    return McDataId.of(name().toLowerCase(Locale.ROOT).replace("_", ""), TrainingSite.DOMAIN);
  }

  Situation firstSituation() {
    return new Situation(firstSituation, new Position(latitude, longitude));
  }

  Duty firstDuty() {
    return switch (this) {
      case MEDIC_7, PATROL_9 -> Duty.AVAILABLE;
      case MEDIC_8 -> Duty.EN_ROUTE;
      case RESCUE_6 -> Duty.COMMITTED;
      default -> Duty.ON_SCENE;
    };
  }

  boolean mayCommand() {
    return this == COMMAND_1 || this == ENGINE_12;
  }

  /** Such a crew looks at its radio only when it is addressed, so the dispatcher must chase it. */
  boolean hasHandsFull() {
    return this == RESCUE_6 || this == PATROL_5;
  }
}
