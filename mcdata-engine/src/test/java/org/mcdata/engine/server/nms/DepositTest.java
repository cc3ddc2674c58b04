package org.mcdata.engine.server.nms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.StorageChoices;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.api.StateChange;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.StorageControl;

class DepositTest extends StoreTest {
  private static final Target OPS = toGroup("ops");

  @Test
  void theSenderAndThoseWhoWereSentItShareOneBodyThatOutlastsACrash() {
    Radio engine = room.radio("engine", "ops");
    room.radio("medic", "ops");
    Sds message = Radio.text(OPS, "hydrant 7 is dry");
    engine.send(message);
    engine.send(message);
    say(engine, toUser("ladder"), "just for you");

    room.restart();

    assertThat(own("engine").texts()).containsExactly("hydrant 7 is dry", "just for you");
    assertThat(own("medic").find(Criteria.ANY))
        .singleElement()
        .extracting(StoredObject::received)
        .isEqualTo(Optional.of(new ReceivedSds(id("engine"), message)));
    assertThat(own("ladder").texts()).containsExactly("just for you");
    assertThat(new At("control", RECORD).texts()).containsExactly("hydrant 7 is dry");
    assertThat(room.storage().objects().bodiesAfter(0, 10)).hasSize(2);
  }

  @Test
  void anAbsentMemberOfALosslessGroupGetsItFromTheStoreAndTheSenderIsToldSo() {
    room = new Room(new TestSite().group("rail", "'lossless': true"));
    room.radio("ladder", "rail").hangUp();
    Radio engine = room.radio("engine", "rail");
    Sds message =
        Radio.text(toGroup("rail"), "line closed").asking(DispositionRequest.DELIVERY_AND_READ);

    assertThat(engine.send(message).status()).isEqualTo(202);
    room.pass(Duration.ofDays(2));
    Radio ladder = room.radio("ladder", "rail");

    assertThat(engine.reports()).containsExactlyInAnyOrder("control DELIVERED", "ladder DELIVERED");
    assertThat(McDataInfo.in(engine.bodies().get(0)).get(InfoField.DEPOSITED)).contains(true);
    assertThat(ladder.texts()).isEmpty();
    assertThat(own("ladder").texts(Criteria.ANY.flagged(Set.of(StoredObject.RECENT))))
        .containsExactly("line closed");
    ladder.report("engine", message, Disposition.READ);
    assertThat(own("engine").receipts(own("engine").idOf("line")))
        .containsExactly("control STORED", "ladder READ");
    assertThat(own("ladder").receipts(own("ladder").idOf("line"))).containsExactly("ladder READ");
  }

  @Test
  void whatTheQueueGivesUpOnWaitsInTheStoreIfItIsLossless() {
    room =
        new Room(
            new TestSite().service("'timeToLiveSeconds': 5").user("medic", "'lossless': true"));
    Radio engine = room.radio("engine");
    Radio medic = room.radio("medic");
    room.stallDisk(true);
    engine.send(Radio.text(toUser("medic"), "call in").asking(DispositionRequest.DELIVERY));
    medic.hangUp();
    room.stallDisk(false);

    room.pass(Duration.ofSeconds(7));

    assertThat(engine.reports()).containsExactly("medic DELIVERED");
    assertThat(own("medic").texts(Criteria.ANY.flagged(Set.of(StoredObject.RECENT))))
        .containsExactly("call in");
  }

  @Test
  void theQueueStillServesAnEmergencyAndWhoeverHasNoStore() {
    room =
        new Room(
            new TestSite()
                .group("ops", "'lossless': true")
                .user("medic", "'permissions': {'useStore': false}"));
    Radio engine = room.radio("engine", "ops");
    say(engine, OPS, "routine");
    engine.send(Radio.text(OPS, "mayday").marked(Urgency.EMERGENCY));

    assertThat(room.radio("medic").texts()).containsExactly("mayday", "routine");
    assertThat(room.radio("control").texts()).containsExactly("mayday");
    assertThat(own("medic").status("GET", "/folders", "")).isEqualTo(403);
  }

  @Test
  void aMemberWhoComesWhileItIsBeingStoredGetsItAtOnce() {
    room = new Room(new TestSite().user("medic", "'lossless': true"));
    Radio engine = room.radio("engine");
    Radio medic = room.connect("medic");
    medic.send(medic.registration(3600, Service.values()));
    String token = room.tokenOf("medic");
    room.stallDisk(true);
    engine.send(Radio.text(toUser("medic"), "call in"));
    medic.authorise(token);

    room.stallDisk(false);

    assertThat(medic.texts()).containsExactly("call in");
  }

  @Test
  void aRadioThatIsHeardAgainAfterASilenceIsGivenTheCueToLookInItsStore() {
    Radio medic = room.overUdp("medic").signIn();
    medic.watch("medic", SipMessage.FOREVER);
    medic.answerWith(request -> SipResponse.NO_ANSWER);
    room.pass(Duration.ofMinutes(3));
    medic.received.clear();

    medic.send(medic.registration(3600, Service.values()));

    assertThat(medic.received).map(SipRequest::method).contains("NOTIFY");
  }

  @Test
  void choicesHoldWithinTheProfileAndChangeNeitherTheRecordNorALosslessGroup() {
    room =
        new Room(
            new TestSite().group("rail", "'lossless': true").user("medic", "'storedGroups': []"));
    Radio engine = room.radio("engine", "ops", "rail");
    Radio ladder = room.radio("ladder", "ops", "rail");
    Radio medic = room.radio("medic", "ops");

    assertThat(choose(ladder, new StorageControl(false, false, Map.of(toUser("medic"), true))))
        .isEqualTo(200);
    assertThat(choose(ladder, new StorageControl(true, null, Map.of(toGroup("rail"), false))))
        .isEqualTo(403);
    assertThat(choose(medic, new StorageControl(null, null, Map.of(OPS, true)))).isEqualTo(403);
    assertThat(choose(engine, new StorageControl(null, null, Map.of(OPS, false)))).isEqualTo(200);
    room.restart();
    engine = room.radio("engine");
    say(engine, OPS, "to ops");
    say(engine, toGroup("rail"), "to rail");
    say(engine, toUser("ladder"), "from engine");
    say(room.radio("medic"), toUser("ladder"), "from medic");

    assertThat(own("ladder").texts()).containsExactly("to rail", "from medic");
    assertThat(own("engine").texts()).containsExactly("to rail", "from engine");
    assertThat(own("medic").texts()).containsExactly("from medic");
    assertThat(new At("control", RECORD).texts()).containsExactly("to ops", "to rail");
    assertThat(room.get("ladder", "/api/v1/store/choices").as(StorageChoices.class))
        .isEqualTo(new StorageChoices(false, false, Set.of(id("medic"), id("rail"))));
  }

  @Test
  void theRecordHasAlarmsAndStatesAmongTheMessagesOfRecordedGroupsOnly() {
    room = new Room(new TestSite().group("rail", "'recorded': false"));
    Radio engine = room.radio("engine", "ops", "rail");
    engine.send(Radio.text(toGroup("rail"), "unrecorded").marked(Urgency.EMERGENCY));
    engine.send(Radio.text(OPS, "mayday").marked(Urgency.EMERGENCY));
    room.post(
        "control", "/api/v1/group-states/" + id("ops"), new StateChange(Urgency.NORMAL, "all out"));
    own("engine").bulk("bulkDelete", null, own("engine").idOf("mayday"));

    assertThat(new At("control2", RECORD).find(Criteria.ANY))
        .map(
            entry ->
                entry.content() instanceof StoredObject.Event event
                    ? event.step() + " " + event.text()
                    : entry.content().text())
        .containsExactlyInAnyOrder(
            "ALARM_RAISED ",
            "ALARM_ESCALATED ",
            "GROUP_STATE_STARTED by a marked message",
            "mayday",
            "GROUP_STATE_ENDED all out",
            "ALARM_ENDED all out");
  }

  private static int choose(Radio radio, StorageControl choice) {
    return radio.send(radio.toService("MESSAGE").with(choice.toBody())).status();
  }
}
