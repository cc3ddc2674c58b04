package org.mcdata.engine.server.emergency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.model.Urgency.EMERGENCY;
import static org.mcdata.engine.model.Urgency.IMMINENT_PERIL;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.api.StateChange;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

class GroupStateTest extends EmergencyTest {
  private static final McDataInfo END_EMERGENCY = McDataInfo.EMPTY.with(InfoField.EMERGENCY, false);
  private static final McDataInfo END_PERIL =
      McDataInfo.EMPTY.with(InfoField.IMMINENT_PERIL, false);
  private static final String OPS_STATE = "/api/v1/group-states/" + id("ops");

  @Test
  void anEmergencyMessageWithNobodyListeningIsKeptForEveryDispatcher() {
    assertThat(mark(room.radio("medic"), EMERGENCY).status()).isEqualTo(202);
    room.restart();

    assertThat(List.of("control", "control2"))
        .allSatisfy(name -> assertThat(room.radio(name).texts()).containsExactly("EMERGENCY"));
    assertThat(states()).containsExactly("ops EMERGENCY by medic");
    assertThat(alarm().signal().cause()).isEqualTo(Alarm.Cause.EMERGENCY_MESSAGE);
  }

  @Test
  void emergencyOverridesImminentPerilAndNotTheOtherWay() {
    Radio engine = room.radio("engine");
    mark(engine, IMMINENT_PERIL);
    assertThat(states()).containsExactly("ops IMMINENT_PERIL by engine");

    mark(room.radio("medic"), EMERGENCY);
    mark(engine, IMMINENT_PERIL);
    tell(engine, END_PERIL, "ops");

    assertThat(states()).containsExactly("ops EMERGENCY by medic");
    assertThat(room.post("control", OPS_STATE, new StateChange(IMMINENT_PERIL, "")).json())
        .contains("emergency_in_progress");
  }

  @Test
  void bothAtOnceAndOneToOnePerilAreRefused() {
    Radio engine = room.radio("engine");
    List<Part> parts =
        new ArrayList<>(engine.message(text(toGroup("ops"), "x").marked(EMERGENCY)).body().parts());
    parts.set(
        0, McDataInfo.decode(parts.get(0).content()).with(InfoField.IMMINENT_PERIL, true).toPart());

    assertThat(engine.send(engine.message(parts.toArray(Part[]::new))).refusal())
        .isEqualTo(Refusal.CONTRADICTORY_PRIORITY);
    assertThat(engine.send(text(toUser("control"), "x").marked(IMMINENT_PERIL)).refusal())
        .isEqualTo(Refusal.CONTRADICTORY_PRIORITY);
    assertThat(states()).isEmpty();
  }

  @Test
  void eachMarkNeedsItsPermissionAndARefusalCarriesTheTrueState() {
    room =
        new Room(
            new TestSite()
                .user(
                    "engine",
                    "'permissions': {'groupEmergency': false, 'oneToOneEmergency': false, 'imminentPeril': false}"));
    Radio engine = room.radio("engine");
    mark(room.radio("medic"), IMMINENT_PERIL);

    assertThat(
            List.of(
                mark(engine, EMERGENCY),
                mark(engine, IMMINENT_PERIL),
                engine.send(text(toUser("control"), "x").marked(EMERGENCY))))
        .map(answer -> answer.refusal().warning())
        .containsExactly(233, 236, 233);
    assertThat(indications(McDataInfo.in(mark(engine, EMERGENCY).body())))
        .isEqualTo(" alert-ind=false emergency-ind=false imminentperil-ind=true");
    assertThat(tell(engine, RAISE.with(InfoField.EMERGENCY, true), "ops").status())
        .as("the alert still goes")
        .isEqualTo(200);
    assertThat(states()).containsExactly("ops IMMINENT_PERIL by medic");
  }

  @Test
  void whoeverStartedItOrADispatcherEndsItAndAlertsAreNotTouched() {
    Radio engine = room.radio("engine", "ops");
    Radio medic = room.radio("medic");
    mark(medic, EMERGENCY);
    press(engine, HARBOUR);

    SipResponse refused = tell(engine, CANCEL.with(InfoField.EMERGENCY, false), "ops");
    assertThat(refused.refusal()).isEqualTo(Refusal.MAY_NOT_END_STATE);
    assertThat(indications(McDataInfo.in(refused.body())))
        .startsWith(" alert-ind=true emergency-ind=true");

    assertThat(tell(medic, END_EMERGENCY, "ops").status()).isEqualTo(200);
    assertThat(notices(engine)).endsWith("medic emergency-ind=false");
    assertThat(alarms("control"))
        .map(alarm -> alarm.origin().user().name() + ' ' + alarm.signal().active())
        .containsExactly("medic false", "engine true");

    mark(medic, IMMINENT_PERIL);
    assertThat(tell(room.radio("control"), END_PERIL, "ops").status()).isEqualTo(200);
    assertThat(states()).isEmpty();
  }

  @Test
  void aRadioThatWasAwayThroughAnUpgradeIsNotLeftInPeril() {
    room.radio("ladder", "ops").hangUp();
    Radio medic = room.radio("medic");
    mark(medic, IMMINENT_PERIL);
    mark(medic, EMERGENCY);
    tell(medic, END_EMERGENCY, "ops");

    assertThat(room.radio("ladder").bodies())
        .map(body -> indications(McDataInfo.in(body)).strip())
        .containsExactly(
            "emergency-ind=true",
            "emergency-ind=false",
            "imminentperil-ind=true",
            "imminentperil-ind=false");
  }

  @Test
  void aDispatcherStartsAStateAndNeedsAReasonToEndIt() {
    Radio engine = room.radio("engine", "ops");

    room.post("control", OPS_STATE, new StateChange(IMMINENT_PERIL, "Gas cylinders"));
    assertThat(room.post("control", OPS_STATE, "{\"urgency\": \"normal\"}").json())
        .contains("needs a reason");
    assertThat(room.post("engine", OPS_STATE, new StateChange(Urgency.NORMAL, "Bored")).status)
        .isEqualTo(403);
    room.post("control2", OPS_STATE, new StateChange(Urgency.NORMAL, "Cooled"));

    assertThat(notices(engine))
        .containsExactly("control imminentperil-ind=true", "control2 imminentperil-ind=false");
    assertThat(room.journal(JournalEntry.Action.GROUP_STATE_ENDED))
        .map(entry -> entry.actor().name() + ": " + entry.reason())
        .containsExactly("control2: Cooled");
    assertThat(alarms("control")).isEmpty();
  }

  @Test
  void aReplyInAnEmergencyGoesFirstButIsNotMarkedAndRaisesNothing() {
    room.radio("ladder", "ops").hangUp();
    Radio engine = room.radio("engine", "ops");
    engine.send(text(toUser("ladder"), "older"));
    Sds call = text(toGroup("ops"), "Trapped").marked(EMERGENCY);
    room.radio("medic").send(call);

    engine.send(text(toGroup("ops"), "Coming").replyingTo(call));

    Radio ladder = room.radio("ladder");
    assertThat(ladder.texts()).containsExactly("Trapped", "Coming", "older");
    assertThat(indications(McDataInfo.in(ladder.bodies().get(1)))).isEmpty();
    assertThat(alarm().origin().user()).isEqualTo(id("medic"));
  }

  private static SipResponse mark(Radio radio, Urgency urgency) {
    return radio.send(text(toGroup("ops"), urgency.name()).marked(urgency));
  }
}
