package org.mcdata.engine.server.emergency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.api.Declaration;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/** Whatever is refused, repeated or overtaken, radios and consoles end up with what is true. */
class TrueStateTest extends EmergencyTest {
  @Test
  void anAlertThatARadioCouldNotTakeDoesNotFollowItsCancellation() {
    Radio engine = room.radio("engine", "ops");
    Radio medic = room.radio("medic");
    engine.answerWith(request -> SipResponse.of(486));
    press(medic, HARBOUR);
    engine.answerWith(request -> SipResponse.OK);
    tell(medic, CANCEL, "ops");
    room.pass(Duration.ofMinutes(5));

    assertThat(notices(engine)).endsWith("medic alert-ind=false");
  }

  @Test
  void anOldCancellationDoesNotFollowTheReceiptOfANewAlert() {
    Radio medic = room.radio("medic");
    press(medic, HARBOUR);
    medic.answerWith(request -> SipResponse.of(480));
    act("control", AlarmAction.end("crew is safe"));
    medic.answerWith(request -> SipResponse.OK);
    tell(medic, RAISE, "ops");
    room.pass(Duration.ofMinutes(5));

    assertThat(notices(medic)).endsWith("receipt alert-ind=true");
    assertThat(alarm().signal().position()).as("the position of the alert that ended").isNull();
  }

  @Test
  void anAlertOutlivesTheMessageThatItRodeOnAndTheOtherWayRound() {
    room = new Room(new TestSite().user("engine", "'permissions': {'raiseAlert': false}"));
    Radio control = room.radio("control");

    SipResponse tooLong =
        room.radio("medic").send(text(toGroup("ops"), "x".repeat(1_001)).withAlert());
    assertThat(tooLong.refusal()).isEqualTo(Refusal.OVER_SIGNALLING_LIMIT);
    assertThat(McDataInfo.in(tooLong.body()).get(InfoField.ALERT)).contains(true);
    assertThat(alarm().isOutstandingAlert()).isTrue();

    assertThat(room.radio("engine").send(text(toGroup("ops"), "Collapse").withAlert()).status())
        .isEqualTo(202);
    assertThat(control.texts()).containsExactly("Collapse");
    assertThat(notices(control)).containsExactly("medic alert-ind=true");
  }

  @Test
  void oneCrewEndingTheGroupsEmergencyDoesNotEndAnothersAlarm() {
    Radio engine = room.radio("engine");
    engine.send(text(toGroup("ops"), "Collapse").marked(Urgency.EMERGENCY));
    room.radio("medic").send(text(toGroup("ops"), "Trapped").marked(Urgency.EMERGENCY));
    tell(engine, McDataInfo.EMPTY.with(InfoField.EMERGENCY, false), "ops");

    assertThat(alarms("control"))
        .filteredOn(alarm -> alarm.signal().active())
        .map(alarm -> alarm.origin().user())
        .containsExactly(id("medic"));
  }

  @Test
  void aMemberWhoHasLeftTheGroupStillHearsTheEndOfWhatTheyWereTold() {
    Radio engine = room.radio("engine", "ops");
    Radio medic = room.radio("medic");
    tell(medic, RAISE.with(InfoField.EMERGENCY, true), "ops");
    engine.affiliate();
    tell(medic, CANCEL.with(InfoField.EMERGENCY, false), "ops");

    assertThat(notices(engine)).endsWith("medic alert-ind=false", "medic emergency-ind=false");
  }

  @Test
  void cancellingInTheWrongGroupIsRefusedAndInNoGroupCancelsAll() {
    Radio engine = room.radio("engine");
    tell(engine, RAISE, "ops");
    assertThat(tell(engine, CANCEL, "rail").status()).isEqualTo(403);

    tell(engine, RAISE, "rail");
    assertThat(tell(engine, CANCEL, null).status()).isEqualTo(200);
    assertThat(alarms("control")).hasSize(2).noneMatch(Alarm::isOutstandingAlert);
  }

  @Test
  void aOneToOneEmergencyWithNoMessageIsToldAndCanBeEnded() {
    Radio engine = room.radio("engine");
    Radio medic = room.radio("medic");
    tell(medic, McDataInfo.EMPTY.with(InfoField.EMERGENCY, true), "engine");
    tell(medic, McDataInfo.EMPTY.with(InfoField.EMERGENCY, false), "engine");

    assertThat(notices(engine))
        .containsExactly("medic emergency-ind=true", "medic emergency-ind=false");
    assertThat(alarm().signal().active()).isFalse();
  }

  @Test
  void declaringTakesAParkedAlarmAndTellsACrewThatWasWaiting() {
    console("control");
    Radio medic = room.radio("medic");
    press(medic, HARBOUR);
    Declaration declaration = new Declaration(id("medic"), id("ops"), "no answer", null);
    room.post("control", "/api/v1/alarms", declaration);
    assertThat(medic.texts()).containsExactly("control has seen your call for help.");

    act("control", AlarmAction.park(Duration.ofHours(1), ""));
    room.post("control2", "/api/v1/alarms", declaration);
    assertThat(alarm().handling().owner()).isEqualTo(id("control2"));
    assertThat(alarm().handling().parkedUntil()).isNull();
  }

  @Test
  void halfAPositionIsRefusedButAnUndecodableOneIsNot() {
    String half =
        "{'user': '%s', 'group': '%s', 'reason': 'x', 'position': {'latitude': 5}}"
            .formatted(id("medic"), id("ops"));
    assertThat(room.post("control", "/api/v1/alarms", half.replace('\'', '"')).status)
        .isEqualTo(400);

    Radio medic = room.radio("medic");
    SipRequest alert =
        request(
            medic,
            RAISE,
            "ops",
            new Part(
                MediaTypes.LOCATION + "\r\nContent-Transfer-Encoding: base64", Bytes.utf8("%%")));
    assertThat(medic.send(alert).status()).isEqualTo(200);
  }

  @Test
  void aFloodOfEmergencyMessagesGoesBehindAnotherCrewsOne() {
    Radio flooder = room.radio("engine");
    IntStream.range(0, 100)
        .forEach(n -> flooder.send(text(toUser("control"), "flood").marked(Urgency.EMERGENCY)));
    room.radio("medic").send(text(toUser("control"), "Trapped").marked(Urgency.EMERGENCY));

    assertThat(room.radio("control").texts()).hasSize(101).element(20).isEqualTo("Trapped");
  }
}
