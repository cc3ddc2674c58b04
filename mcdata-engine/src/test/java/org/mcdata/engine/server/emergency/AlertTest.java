package org.mcdata.engine.server.emergency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.McDataInfo;

class AlertTest extends EmergencyTest {
  @Test
  void anAlertReachesAffiliatedMembersAndEveryDispatcherAndGetsAReceipt() {
    room = new Room(new TestSite().user("medic", "'organisation': 'Ambulance'"));
    Radio control = room.radio("control");
    Radio engine = room.radio("engine", "ops");
    Radio ladder = room.radio("ladder");
    Radio medic = room.radio("medic");

    assertThat(press(medic, HARBOUR).status()).isEqualTo(200);

    assertThat(notices(control)).isEqualTo(notices(engine)).containsExactly("medic alert-ind=true");
    assertThat(LocationReport.in(engine.bodies().get(0))).contains(HARBOUR);
    assertThat(McDataInfo.in(engine.bodies().get(0)).get(InfoField.ORGANISATION))
        .contains("Ambulance");
    assertThat(notices(ladder)).isEmpty();
    assertThat(notices(medic)).containsExactly("receipt alert-ind=true");
    assertThat(alarm().isUnacknowledged()).as("a receipt is no acknowledgement").isTrue();
    assertThat(states()).as("an alert is not a group's state").isEmpty();
  }

  @Test
  void anAlertAffiliatesItsSenderEvenPastN2() {
    room = new Room(new TestSite().user("engine", "'maxAffiliations': 1"));
    Radio engine = room.radio("engine", "rail");
    engine.watch("engine", SipMessage.FOREVER);

    press(engine, HARBOUR);

    assertThat(engine.notifiedGroups()).containsExactly("rail", "ops");
  }

  @Test
  void whoeverComesLaterLearnsWhatIsStillOutstandingOnce() {
    Radio medic = room.radio("medic");
    Radio engine = room.radio("engine");
    press(medic, HARBOUR);
    press(engine, STATION);
    medic.send(text(toGroup("ops"), "Trapped").marked(Urgency.EMERGENCY));
    tell(engine, CANCEL, "ops");
    room.restart();

    Radio ladder = room.radio("ladder", "ops");
    ladder.affiliate("ops", "rail");

    assertThat(notices(ladder)).containsExactly("medic alert-ind=true", "medic emergency-ind=true");
    assertThat(notices(room.radio("control", "ops")))
        .containsExactly(
            "medic alert-ind=true",
            "engine alert-ind=true",
            "engine alert-ind=false",
            "medic emergency-ind=true");
    assertThat(notices(room.connect("control").as("other PC").signIn()))
        .containsExactly("medic alert-ind=true", "medic emergency-ind=true");
  }

  @Test
  void repeatedPressesFoldIntoOneAlarmWithTheNewestReadablePosition() {
    Radio control = room.radio("control");
    Radio medic = room.radio("medic");
    IntStream.range(0, 20).forEach(n -> press(medic, HARBOUR));
    press(medic, STATION);
    tell(medic, RAISE, "ops");
    room.pass(Alarms.REPEAT_GAP.multipliedBy(3));

    assertThat(alarm().signal().presses()).isEqualTo(22);
    assertThat(alarm().signal().position()).isEqualTo(STATION);
    assertThat(alarm().timeline()).hasSize(2);
    assertThat(control.bodies())
        .map(body -> LocationReport.in(body).orElseThrow())
        .containsExactly(HARBOUR, HARBOUR, STATION);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<broken",
        "<!DOCTYPE location-info><location-info/>",
        "<location-info><Report/></location-info>",
        "<location-info><CurrentCoordinate><longitude>99999999</longitude><latitude>1</latitude></CurrentCoordinate></location-info>",
        "<location-info><CurrentCoordinate><longitude>east</longitude><latitude>1</latitude></CurrentCoordinate></location-info>"
      })
  void anUnreadablePositionNeverBlocksAnAlert(String xml) {
    Radio control = room.radio("control");

    assertThat(
            tell(room.radio("medic"), RAISE, "ops", new Part(MediaTypes.LOCATION, Bytes.utf8(xml)))
                .status())
        .isEqualTo(200);

    assertThat(alarm().signal().position()).isNull();
    assertThat(control.bodies())
        .singleElement()
        .matches(body -> body.all(MediaTypes.LOCATION).isEmpty());
  }

  @Test
  void onlyADispatcherCancelsAnothersAlertAndARefusalSaysThatItStands() {
    Radio medic = room.radio("medic");
    Radio engine = room.radio("engine", "ops");
    press(medic, HARBOUR);
    McDataInfo cancelMedics = CANCEL.with(InfoField.ORIGINATED_BY, id("medic"));

    SipResponse refused = tell(engine, cancelMedics, "ops");
    assertThat(refused.refusal()).isEqualTo(Refusal.MAY_NOT_CANCEL_ALERT);
    assertThat(McDataInfo.in(refused.body()).get(InfoField.ALERT)).contains(true);

    assertThat(tell(room.radio("control"), cancelMedics, "ops").status()).isEqualTo(200);
    assertThat(List.of(medic, engine))
        .allSatisfy(radio -> assertThat(notices(radio)).endsWith("medic alert-ind=false"));
  }

  @Test
  void aRefusedAlertSaysThatThereIsNone() {
    room =
        new Room(
            new TestSite()
                .user("engine", "'permissions': {'raiseAlert': false}")
                .group("rail", "'emergencyAlerts': false")
                .group("spare", "'preconfiguredOnly': true", "medic"));

    List<SipResponse> answers =
        List.of(
            tell(room.radio("engine"), RAISE, "ops"),
            tell(room.radio("ladder"), RAISE, "rail"),
            tell(room.radio("patrol"), RAISE, "ops"),
            tell(room.radio("medic"), RAISE, "spare"),
            tell(room.radio("medic"), RAISE, "nowhere"));

    assertThat(answers)
        .map(SipResponse::refusal)
        .containsExactly(
            Refusal.MAY_NOT_ALERT,
            Refusal.MAY_NOT_ALERT,
            Refusal.NOT_A_MEMBER,
            Refusal.ALERT_ON_PRECONFIGURED_GROUP,
            Refusal.UNKNOWN_GROUP);
    assertThat(answers)
        .map(answer -> McDataInfo.in(answer.body()).get(InfoField.ALERT).orElseThrow())
        .containsOnly(false);
    assertThat(alarms("control")).isEmpty();
  }

  @Test
  void anAlertThatNamesNobodyGoesToTheProfilesDefaultAndMayStartAnEmergency() {
    room =
        new Room(
            new TestSite()
                .user("engine", "'emergencyTarget': 'rail', 'automaticEmergency': true")
                .user("patrol", "'emergencyTarget': 'control'"));

    List.of("engine", "patrol", "medic").forEach(name -> tell(room.radio(name), RAISE, null));

    assertThat(alarms("control"))
        .map(alarm -> alarm.origin().to())
        .containsExactly(toGroup("rail"), toUser("control"), toGroup("ops"));
    assertThat(states()).containsExactly("rail EMERGENCY by engine");
  }

  @Test
  void anAlertCanRideOnAGroupMessageAndItsRepeatDoesNotRaiseItAgain() {
    Radio control = room.radio("control");
    Radio medic = room.radio("medic");
    Sds sds =
        Sds.of(
                toGroup("ops"),
                room.now(),
                List.of(new Payload.Text("Under attack"), new Payload.Location(HARBOUR)))
            .withAlert();

    assertThat(medic.send(sds).status()).isEqualTo(202);
    assertThat(alarm().signal())
        .extracting(Alarm.Signal::cause, Alarm.Signal::position)
        .containsExactly(Alarm.Cause.ALERT, HARBOUR);
    assertThat(control.bodies())
        .map(body -> indications(McDataInfo.in(body)))
        .containsExactly(" alert-ind=true", " alert-ind=true emergency-ind=true");

    tell(medic, CANCEL.with(InfoField.EMERGENCY, false), "ops");
    assertThat(medic.send(sds).status()).isEqualTo(202);
    assertThat(alarm().signal().active()).isFalse();
    assertThat(states()).isEmpty();
  }

  @Test
  void anAbsentRadioEndsUpWithTheLatestStateHoweverOftenItChanged() {
    room.radio("engine", "ops").hangUp();
    Radio medic = room.radio("medic");
    for (int i = 0; i < 100; i++) {
      press(medic, HARBOUR);
      tell(medic, CANCEL, "ops");
    }
    press(medic, STATION);
    room.restart();

    assertThat(notices(room.radio("engine"))).containsExactly("medic alert-ind=true");
    assertThat(alarm().timeline()).hasSizeLessThanOrEqualTo(200);
  }
}
