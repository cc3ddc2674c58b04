package org.mcdata.engine.server.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Resolution;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.server.Caller;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.server.field.FieldTest;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.api.Declaration;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.api.FieldDocuments;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.xml.AdHocLists;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.ResourceList;

class AdHocTest extends FieldTest {
  @Test
  void aRadiosMessageToAListFormsAGroupThatItsRepeatFindsAndThatOutlastsARestart() {
    Radio patrol = room.radio("patrol");
    Radio medic = room.radio("medic");
    Radio ladder = room.radio("ladder");
    SipRequest request = adHoc(patrol, McDataInfo.EMPTY, "medic", "engine");

    McDataId group =
        McDataInfo.in(patrol.send(request).body()).get(InfoField.CALLING_GROUP).orElseThrow();
    assertThat(McDataInfo.in(patrol.send(request).body()).get(InfoField.CALLING_GROUP))
        .contains(group);
    assertThat(medic.bodies())
        .map(McDataInfo::in)
        .map(
            info ->
                info.get(InfoField.REQUEST_TYPE).orElseThrow()
                    + ' '
                    + info.get(InfoField.CALLING_GROUP).orElseThrow())
        .containsExactly("ad-hoc-group-sds " + group);
    assertThat(ladder.send(Radio.text(new Target.ToGroup(group), "Me too")).refusal())
        .isEqualTo(Refusal.NOT_A_MEMBER);
    room.restart();

    room.radio("medic").send(Radio.text(new Target.ToGroup(group), "Coming"));
    assertThat(room.radio("engine").texts()).containsExactly("Help", "Coming");
  }

  @Test
  void whenItsTimeHasRunOutItTakesNothingButItsRecordStaysWithTheRightDispatchers() {
    room =
        new Room(
            new TestSite()
                .service("'adHocSeconds': 60")
                .user("control2", "")
                .group("ops", "", "control", "engine", "medic"));
    Radio engine = room.radio("engine");
    McDataId group =
        McDataInfo.in(engine.send(adHoc(engine, McDataInfo.EMPTY, "patrol")).body())
            .get(InfoField.CALLING_GROUP)
            .orElseThrow();

    room.pass(Duration.ofSeconds(60));
    assertThat(engine.send(Radio.text(new Target.ToGroup(group), "Late")).refusal())
        .isEqualTo(Refusal.UNKNOWN_GROUP);
    room.restart();

    assertThat(record("control"))
        .contains("Help", "group_formed", "its time has run out", "engine, patrol");
    assertThat(record("control2")).doesNotContain("Help");
    assertThat(
            room.post(
                    "control",
                    "/nms/v1/mcdata/sip:patrol@fire.example/objects/operations/search",
                    "{}")
                .status)
        .isEqualTo(403);
  }

  @Test
  void nobodyTooManyOrNonsenseIsRefusedAndFormsNothing() {
    room =
        new Room(
            new TestSite()
                .service("'maxAdHocParticipants': 2")
                .user("ladder", "'oneToOneSources': []")
                .user("medic", "'permissions': {'startAdHoc': false}"));
    Radio engine = room.radio("engine");
    Radio medic = room.radio("medic");

    assertThat(
            List.of(
                adHoc(engine, criteria("status=Lost")),
                adHoc(engine, McDataInfo.EMPTY, "ladder"),
                adHoc(engine, McDataInfo.EMPTY, "medic", "patrol"),
                adHoc(engine, criteria("group=nowhere")),
                adHoc(engine, criteria("near=500")),
                adHoc(engine, criteria("anyone")),
                adHoc(engine, criteria("circle=1 2 300"))))
        .map(request -> engine.send(request).refusal())
        .containsExactly(
            Refusal.NOBODY_MATCHES,
            Refusal.NOBODY_MATCHES,
            Refusal.TOO_MANY_PARTICIPANTS,
            Refusal.UNUSABLE_CRITERIA,
            Refusal.UNUSABLE_CRITERIA,
            Refusal.UNUSABLE_CRITERIA,
            Refusal.NOT_PERMITTED);
    assertThat(medic.send(adHoc(medic, McDataInfo.EMPTY, "engine")).refusal())
        .isEqualTo(Refusal.MAY_NOT_START_AD_HOC);
    assertThat(groups()).isEmpty();
  }

  @Test
  void anAlertReachesWhoeverComesNearAndKeepsItsGroupPastItsTime() {
    room = new Room(new TestSite().service("'adHocSeconds': 10"));
    Radio patrol = radioAt("patrol", HILLS);
    Radio medic = room.radio("medic", "ops");

    assertThat(
            medic
                .send(
                    medic.message(
                        criteria("near=500").with(InfoField.AD_HOC_ALERT, true).toPart(),
                        LocationReport.emergency(HARBOUR)))
                .status())
        .isEqualTo(200);
    room.pass(Duration.ofSeconds(20));
    assertThat(patrol.bodies()).isEmpty();
    patrol.reportAt(QUAY);
    room.pass(Timekeeper.SWEEP);
    assertThat(
            room.call(
                    new WebCall("DELETE", FieldDocuments.GROUPS_PATH + '/' + groups().get(0).id())
                        .bearing(room.tokenOf("control")))
                .json())
        .contains("alert_outstanding");
    medic.send(medic.message(McDataInfo.EMPTY.with(InfoField.AD_HOC_ALERT, false).toPart()));
    room.pass(Timekeeper.SWEEP);

    assertThat(patrol.bodies())
        .map(body -> McDataInfo.in(body).get(InfoField.AD_HOC_ALERT).orElseThrow())
        .containsExactly(true, false);
    assertThat(groups()).isEmpty();
    assertThat(room.get("control", "/api/v1/alarms").json()).contains("medic's call");
  }

  @Test
  void anAlertWhoseGroupCannotBeFormedGoesAsAnOrdinaryOne() {
    Radio medic = room.radio("medic", "ops");

    assertThat(
            medic
                .send(
                    medic.message(criteria("near me").with(InfoField.AD_HOC_ALERT, true).toPart()))
                .status())
        .isEqualTo(200);

    assertThat(room.get("control", "/api/v1/alarms").json()).contains("\"target\":\"sip:ops@");
  }

  @Test
  void aSessionEndsAfterItsHangTimeOrItsLongestDuration() {
    room =
        new Room(
            new TestSite().service("'adHocHangTimeSeconds': 20, 'maxAdHocSessionSeconds': 50"));
    Caller control = new Caller(room, room.radio("control"));
    new Caller(room, room.radio("medic"));
    Target group = form(Formation.ofUsers(Set.of(TestSite.id("medic"))));
    Caller.End idle = control.session(group, Urgency.NORMAL);
    room.pass(Duration.ofSeconds(21));
    Caller.End busy = control.session(group, Urgency.NORMAL);

    for (int i = 0; i < 3; i++) {
      room.pass(Duration.ofSeconds(15));
      assertThat(busy.send(Radio.text(group, "Still here")).isSuccess()).isTrue();
    }
    room.pass(Duration.ofSeconds(6));

    assertThat(List.of(idle.bye().orElseThrow(), busy.bye().orElseThrow()))
        .containsExactly("hang time expiry", "maximum duration reached");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSessionWaitsForItsRequiredMembersAndThenItsInitiatorIsToldWhoIsMissing(boolean proceeds) {
    room = new Room(new TestSite().service("'adHocSetupSeconds': 5, 'adHocProceeds': " + proceeds));
    Caller control = new Caller(room, room.radio("control"));
    new Caller(room, room.radio("medic"));
    new Caller(room, room.radio("engine")).invitations = null;

    Caller.End call =
        control.session(
            form(
                Formation.ofUsers(Set.of(TestSite.id("medic")))
                    .requiring(Set.of(TestSite.id("engine")))),
            Urgency.NORMAL);
    room.pass(Duration.ofSeconds(4));
    assertThat(call.answer).isNotDone();
    room.pass(Duration.ofSeconds(2));

    assertThat(call.answer.getNow(null).isSuccess()).isEqualTo(proceeds);
    assertThat(control.radio.bodies())
        .anyMatch(
            body ->
                AdHocLists.noticeIn(body, TestSite.id("any"))
                    .missing()
                    .equals(List.of(TestSite.id("engine"))));
  }

  @Test
  void aGroupThatARadioFormsByItsSessionEndsWithIt() {
    Caller engine = new Caller(room, room.radio("engine"));
    Caller medic = new Caller(room, room.radio("medic"));
    Caller.End call =
        engine.session(new Target.ToGroup(TestSite.id(TemporaryGroup.AD_HOC)), Urgency.NORMAL);
    assertThat(call.answer.join().refusal()).isEqualTo(Refusal.UNKNOWN_GROUP);
    Body invite =
        Body.of(
            MsrpMedia.ofMessages(MsrpMedia.Direction.SENDRECV)
                .from(call.media.path(), MsrpMedia.Setup.ACTPASS)
                .toPart(),
            McDataInfo.EMPTY.with(InfoField.REQUEST_TYPE, "adhoc-group-sds-session").toPart(),
            ResourceList.of(TestSite.id("medic")).toPart());

    assertThat(engine.radio.send(engine.radio.toService("INVITE").with(invite)).status())
        .isEqualTo(200);
    room.pass(Timekeeper.SWEEP);
    assertThat(groups()).hasSize(1);
    engine.radio.hangUp();
    room.pass(Timekeeper.SWEEP);

    assertThat(medic.last().bye()).isPresent();
    assertThat(groups()).isEmpty();
  }

  @Test
  void whileGroupsAreJoinedEachHearsTheOthersMessagesAndAlerts() {
    Radio medic = room.radio("medic", "ops");
    Radio ladder = room.radio("ladder", "rail");
    room.radio("control", "ops");
    Target joined = form(Formation.joining(Set.of(TestSite.id("ops"), TestSite.id("rail"))));

    medic.send(Radio.text(TestSite.toGroup("ops"), "To all"));
    medic.send(medic.message(McDataInfo.EMPTY.with(InfoField.ALERT, true).toPart()));
    room.call(
        new WebCall("DELETE", FieldDocuments.GROUPS_PATH + '/' + joined.id())
            .bearing(room.tokenOf("control")));
    medic.send(Radio.text(TestSite.toGroup("ops"), "To our own"));

    assertThat(ladder.bodies())
        .map(body -> McDataInfo.in(body).get(InfoField.CALLING_GROUP).orElseThrow())
        .containsExactly(joined.id(), TestSite.id("ops"));
    assertThat(ladder.texts()).containsExactly("To all");
  }

  @Test
  void aDispatcherWhoSawAnAlarmThroughAJoinSeesItClosedAfterTheGroupsHaveParted() {
    room = new Room(new TestSite().group("rail", "", "control", "patrol"));
    room.radio("control");
    Target joined = form(Formation.joining(Set.of(TestSite.id("ops"), TestSite.id("rail"))));
    WebCall console = room.get("control2", "/api/v1/events");
    Alarm alarm =
        room.post(
                "control",
                "/api/v1/alarms",
                new Declaration(TestSite.id("patrol"), TestSite.id("rail"), "by telephone", null))
            .as(Alarm.class);
    room.call(
        new WebCall("DELETE", FieldDocuments.GROUPS_PATH + '/' + joined.id())
            .bearing(room.tokenOf("control")));

    room.post("control", "/api/v1/alarms/" + alarm.id() + "/actions", AlarmAction.acknowledge());
    room.post(
        "control",
        "/api/v1/alarms/" + alarm.id() + "/actions",
        AlarmAction.close(Resolution.values()[0], "safe"));
    room.pass(Duration.ofSeconds(1));

    assertThat(console.frames)
        .anyMatch(
            frame ->
                frame.event() instanceof Event.AlarmsChanged changed
                    && changed.alarms().stream().anyMatch(shown -> !shown.isOpen()));
  }

  @Test
  void inABroadcastOnlyAnAuthorisedUserSends() {
    room = new Room(new TestSite().group("rail", "'broadcast': true"));
    Radio engine = room.radio("engine", "rail");
    Radio control = room.radio("control", "rail");

    for (Target group :
        List.of(
            TestSite.toGroup("rail"),
            form(Formation.ofUsers(Set.of(TestSite.id("engine"))).asBroadcast()))) {
      assertThat(control.send(Radio.text(group, "All units")).status()).isEqualTo(202);
      assertThat(engine.send(Radio.text(group, "Copy")).refusal())
          .isEqualTo(Refusal.MAY_NOT_TRANSMIT_IN_GROUP);
    }
  }

  private static McDataInfo criteria(String text) {
    return McDataInfo.EMPTY.with(InfoField.CRITERIA, text);
  }

  private static SipRequest adHoc(Radio from, McDataInfo info, String... users) {
    Sds sds = Radio.text(TestSite.toGroup("any"), "Help");
    return from.toService("MESSAGE")
        .with(
            Body.of(
                    info.with(InfoField.REQUEST_TYPE, "ad-hoc-group-sds").toPart(),
                    new ResourceList(null, Stream.of(users).map(TestSite::id).toList()).toPart())
                .plus(SdsRequests.content(sds, SdsSignalling.of(sds))));
  }

  private Target form(Formation formation) {
    return room.post("control", FieldDocuments.GROUPS_PATH, formation)
        .as(TemporaryGroup.class)
        .target();
  }

  private List<TemporaryGroup> groups() {
    return ((Event.TemporaryGroupsChanged)
            room.get("control", FieldDocuments.GROUPS_PATH).as(Event.class))
        .groups();
  }

  private String record(String reader) {
    room.pass(Duration.ofSeconds(2));
    return room.post(
            reader,
            "/nms/v1/mcdata/sip:mcdata@fire.example/objects/operations/search",
            "{\"selectionCriteria\": {\"maxEntries\": 10}}")
        .json();
  }
}
