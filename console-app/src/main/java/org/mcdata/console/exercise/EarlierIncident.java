package org.mcdata.console.exercise;

import static java.util.Objects.requireNonNull;
import static org.mcdata.console.exercise.Group.MEDICAL;
import static org.mcdata.console.exercise.Group.TRAFFIC;
import static org.mcdata.console.exercise.Unit.MEDIC_7;
import static org.mcdata.console.exercise.Unit.MEDIC_8;
import static org.mcdata.console.exercise.Unit.PATROL_5;
import static org.mcdata.console.exercise.Unit.PATROL_9;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.StoredObject.Step;
import org.mcdata.engine.server.Backfill;

/** Yesterday's collision on the swing bridge, which gives the trainee an archive to question. */
final class EarlierIncident {
  /** What an inquiry would ask: had Patrol 5 read this before the fall? */
  static final String UNREAD_WARNING =
      "The bridge keeper warns that diesel has reached the north footway. It is very slippery: keep off it.";

  private static final Prop SKETCH = new Prop("bridge-sketch.png", EarlierIncident::copySketch);
  private static final Position BRIDGE = new Position(53.42394, -2.99836);

  private final Chronicle story;
  private final Path props;

  private EarlierIncident(Instant start, Path props) {
    story = new Chronicle(start);
    this.props = props;
  }

  static Stream<Backfill.Past> history(Path props) {
    ZoneId zone = ZoneId.systemDefault();
    EarlierIncident incident =
        new EarlierIncident(
            LocalDate.now(zone).minusDays(1).atTime(16, 42, 5).atZone(zone).toInstant(), props);
    incident.callOut();
    incident.crewHurt();
    incident.longTransfer();
    incident.standDown();
    return incident.story.told();
  }

  private void callOut() {
    story.controlTells(
        TRAFFIC,
        "Incident 40: a lorry and two cars have collided on the swing bridge. Patrol 5 and Patrol 9, attend.");
    story.after(14).says(PATROL_9, TRAFFIC, "On the way from Mill Lane, three minutes.");
    story
        .after(11)
        .controlTells(
            MEDICAL,
            "Incident 40: collision on the swing bridge, injuries not known. Medic 7, attend from the south.");
    story.after(19).says(MEDIC_7, MEDICAL, "Mobile, five minutes.");
    story
        .after(96)
        .says(
            PATROL_5,
            TRAFFIC,
            "On scene. Both lanes are blocked, and the lorry is leaking diesel. Two people hurt.");
    story
        .after(48)
        .shows(PATROL_5, TRAFFIC, SKETCH.makeIn(props), "How they stand. Come in from the south.");
    story
        .after(37)
        .says(
            PATROL_9,
            TRAFFIC,
            "Harbour Road is closed at the Café Müller corner. Diversion by Mill Lane.");
    story
        .after(105)
        .says(
            MEDIC_7,
            MEDICAL,
            "Two casualties: a driver with chest pain, and a passenger with a cut head. We need a second ambulance.");
    story
        .after(16)
        .controlTells(MEDICAL, "Medic 8, attend the swing bridge for the second casualty.");
    story.after(21).says(MEDIC_8, MEDICAL, "Mobile, seven minutes.");
    story.after(64).unreadBy(PATROL_5).controlTells(TRAFFIC, UNREAD_WARNING);
    story.after(25).says(PATROL_9, TRAFFIC, "Understood, keeping people off the north footway.");
  }

  private void crewHurt() {
    Chronicle.Matter alarm = story.matter(PATROL_5, TRAFFIC, Urgency.EMERGENCY, "");
    story.after(142);
    alarm.raisedAt(BRIDGE);
    story.after(6);
    alarm.byControl(Step.ALARM_ACKNOWLEDGED, "");
    story
        .after(17)
        .calls(
            PATROL_5,
            TRAFFIC,
            "I have slipped on the north footway and cannot stand. I am close to the edge.");
    story
        .after(12)
        .controlTells(TRAFFIC, "Patrol 5, stay still. Patrol 9 and Medic 8 are coming to you.");
    story
        .after(9)
        .controlTells(
            MEDICAL,
            "Medic 8, go to Patrol 5 first: fallen on the north footway. Beware of diesel underfoot.");
    story.after(22);
    alarm.byControl(Step.ALARM_NOTED, "Patrol 9 and Medic 8 sent.");
    story
        .after(71)
        .says(PATROL_9, TRAFFIC, "I am with Patrol 5, who is away from the edge and talking.");
    story
        .after(133)
        .says(
            MEDIC_8,
            MEDICAL,
            "Patrol 5 has a broken ankle, and no other injury. We can take the passenger too.");
    story.after(40);
    alarm.byCrew(Step.ALARM_ENDED);
    story.after(35);
    alarm.closed("Fell on spilt diesel. Broken ankle, with Medic 8.");
  }

  private void longTransfer() {
    story
        .after(180)
        .says(PATROL_9, TRAFFIC, "Sending the video of the scene, for the collision investigator.");
    Chronicle.Matter video = story.matter(PATROL_9, TRAFFIC, Urgency.NORMAL, "scene-video.mp4");
    story.after(150);
    video.byControl(Step.RELEASE_WARNED, "The medics need the network.");
    story.after(4);
    video.byCrew(Step.EXTENSION_ASKED);
    story.after(9);
    video.byControl(Step.EXTENSION_GRANTED, "");
    story
        .after(118)
        .says(
            MEDIC_7,
            MEDICAL,
            "The driver's heart trace will not go through to the hospital. The link is too slow.");
    story.after(15);
    video.byControl(Step.RELEASED, "A heart trace must go first.");
    story
        .after(13)
        .controlTells(TRAFFIC, "Patrol 9, I have stopped your video. Hand it in at the station.");
    story
        .after(44)
        .says(MEDIC_7, MEDICAL, "The trace is through. Leaving for the General with the driver.");
  }

  private void standDown() {
    story
        .after(260)
        .says(MEDIC_8, MEDICAL, "Leaving for the General with the passenger and Patrol 5.");
    story
        .after(1_130)
        .says(
            PATROL_9,
            TRAFFIC,
            "The vehicles are recovered and the diesel is sanded. The bridge is open.");
    story.after(42).controlTells(TRAFFIC, "Incident 40 is closed. Thank you all.");
  }

  private static void copySketch(Path file) throws IOException {
    try (InputStream sketch =
        requireNonNull(EarlierIncident.class.getResourceAsStream("bridge-sketch.png"))) {
      Files.copy(sketch, file);
    }
  }
}
