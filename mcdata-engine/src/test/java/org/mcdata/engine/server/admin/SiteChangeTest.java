package org.mcdata.engine.server.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.Value;
import org.mcdata.engine.server.Caller;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.api.Declaration;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.api.TokenGrant;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.PocSettings;

class SiteChangeTest {
  private static final Target OPS = TestSite.toGroup("ops");

  private final Room room = new Room();

  @Test
  void aDisabledUserLosesTheirConnectionTheirStreamAndTheirTokenAtOnce() {
    Radio control = room.radio("control", "ops");
    Radio overUdp = room.overUdp("control").as("urn:uuid:portable").signIn();
    String token = room.tokenOf("control");
    WebCall stream = room.get("control", "/api/v1/events");

    assertThat(room.set("control", "enabled", "false").status).isEqualTo(200);

    assertThat(control.isClosed()).isTrue();
    assertThat(stream.isOpen()).isFalse();
    assertThat(overUdp.send(Radio.text(OPS, "Still here")).status()).isEqualTo(403);
    assertThat(room.call(new WebCall("GET", "/api/v1/profile").bearing(token)).status)
        .isEqualTo(401);
    assertThat(room.storage().affiliations().all()).isEmpty();
  }

  @Test
  void aTokenDoesNotComeBackWhenItsUserIsEnabledAgain() {
    String old = room.tokenOf("control");

    room.set("control", "enabled", "false");
    room.set("control", "enabled", "true");
    TokenGrant fresh =
        room.call(WebCall.token("control", TestSite.passwordOf("control"))).as(TokenGrant.class);
    room.restart();

    assertThat(List.of(old, fresh.accessToken()))
        .map(token -> room.call(new WebCall("GET", "/api/v1/profile").bearing(token)).status)
        .containsExactly(401, 200);
  }

  @Test
  void aNewPasswordSignsItsUserOutAndTheSameOneAgainDoesNot() {
    Radio engine = room.radio("engine");

    room.configure(SiteChange.Edit.put(room.entry("engine")).withPassword(engine.password));
    assertThat(engine.isClosed()).isFalse();
    room.configure(SiteChange.Edit.put(room.entry("engine")).withPassword("another secret"));

    assertThat(engine.isClosed()).isTrue();
    assertThat(room.call(WebCall.token("engine", "another secret")).status).isEqualTo(200);
    assertThat(lastLine()).isEqualTo("user engine: password changed");
    assertThat(room.get("admin", "/api/v1/site").json()).doesNotContain("secret", "pass phrase");
  }

  @Test
  void aRemovedMemberIsDeaffiliatedDroppedFromTheSessionAndSentNoMore() {
    Caller engine = new Caller(room, room.radio("engine", "ops"));
    Caller medic = new Caller(room, room.radio("medic", "ops"));
    Radio ladder = room.radio("ladder", "ops");
    medic.radio.watch("medic", 600);
    engine.session(OPS, Urgency.NORMAL);

    room.set("ops", "members", "['control', 'control2', 'engine', 'ladder']");
    ladder.send(Radio.text(OPS, "Not for the medic"));

    assertThat(medic.last().bye()).contains("no longer a member of the group");
    assertThat(medic.radio.notifiedGroups()).isEmpty();
    assertThat(medic.radio.texts()).isEmpty();
    assertThat(medic.radio.send(Radio.text(OPS, "Hello")).refusal())
        .isEqualTo(Refusal.NOT_A_MEMBER);
    assertThat(lastLine()).isEqualTo("group ops: members -medic");
  }

  @Test
  void aPermissionALimitAndAnImplicitGroupHoldForDevicesThatAreSignedIn() {
    Radio engine = room.radio("engine", "ops");
    Radio medic = room.radio("medic");
    Radio control = room.radio("control");
    control.watch("engine", 600);

    room.set("medic", "implicitGroups", "['ops']");
    engine.send(Radio.text(OPS, "Twelve bytes"));
    room.set("service", "maxSdsBytes", "11");
    room.set("control", "role", "'field'");

    assertThat(medic.texts()).containsExactly("Twelve bytes");
    assertThat(engine.send(Radio.text(OPS, "Twelve bytes")).refusal())
        .isEqualTo(Refusal.OVER_GROUP_SDS_LIMIT);
    assertThat(control.lastNotify().headers().required("Subscription-State"))
        .isEqualTo("terminated;reason=rejected");
  }

  @Test
  void aNewDispatcherIsShownTheOpenAlarmsAndAReaderWhoWasAwayStartsAfresh() {
    Radio engine = room.radio("engine", "ops");
    engine.send(
        engine.message(
            McDataInfo.EMPTY
                .with(InfoField.ALERT, true)
                .with(InfoField.REQUEST_URI, OPS.id())
                .toPart()));
    WebCall stream = room.get("medic", "/api/v1/events");
    String cursor = stream.frames.get(stream.frames.size() - 1).cursor();

    room.set("medic", "role", "'dispatcher'");

    assertThat(stream.frames)
        .anyMatch(
            frame ->
                frame.event() instanceof Event.AlarmsChanged changed
                    && changed.alarms().size() == 1);
    assertThat(room.get("medic", "/api/v1/events?cursor=" + cursor).frames.get(0).event())
        .isInstanceOf(Event.ProfileGiven.class);
  }

  @Test
  void anAlarmReturnsToTheOthersWhenItsOwnerMayNoLongerHandleIt() {
    room.radio("control");
    room.get("control", "/api/v1/events");
    Alarm alarm =
        room.post(
                "control",
                "/api/v1/alarms",
                new Declaration(TestSite.id("engine"), OPS.id(), "by telephone", null))
            .as(Alarm.class);
    assertThat(
            room.post(
                    "control",
                    "/api/v1/alarms/" + alarm.id() + "/actions",
                    AlarmAction.acknowledge())
                .as(Alarm.class)
                .handling()
                .owner())
        .isNotNull();

    room.set("control", "permissions.handleAlarms", "false");
    room.pass(Duration.ofSeconds(22));

    assertThat(
            ((Event.AlarmsChanged) room.get("control2", "/api/v1/alarms").as(Event.class))
                .alarms()
                .get(0)
                .handling()
                .owner())
        .isNull();
  }

  @Test
  void theLastAdministratorWhoCanSignInStays() {
    room.set("control", "permissions.configure", "true");
    room.configure(SiteChange.Edit.put(room.entry("control")).withPassword(""));
    SiteEntry admin = room.entry("admin");

    assertThat(
            List.of(
                room.set("admin", "enabled", "false"),
                room.set("admin", "role", "'dispatcher'"),
                room.set("admin", "permissions.configure", "false"),
                room.configure(SiteChange.Edit.remove(admin)),
                room.configure(SiteChange.Edit.put(admin).withPassword(""))))
        .allSatisfy(call -> assertThat(call.json()).contains("last_administrator"));
    assertThat(
            room.configure(
                    SiteChange.Edit.remove(admin),
                    SiteChange.Edit.put(room.entry("control")).withPassword("a new one"))
                .status)
        .isEqualTo(200);
  }

  @Test
  void editsOutlastARestartWithTheSameFileAndARemovedNameLeavesEveryList() {
    room.set(
        "medic",
        "profiles",
        "[{'name': 'Night', 'oneToOneTargets': ['ladder'], 'emergencyTarget': 'ladder'}]");
    room.configure(SiteChange.Edit.remove(room.entry("ladder")));

    room.restart();

    assertThat(room.get("admin", "/api/v1/site").json())
        .doesNotContain("ladder")
        .contains("{\"name\":\"Night\",\"oneToOneTargets\":[]}");
    assertThat(room.call(WebCall.token("ladder", TestSite.passwordOf("ladder"))).status)
        .isEqualTo(400);
  }

  @Test
  void anEditOfAnOutdatedEntryOrOneBadEditAmongGoodOnesChangesNothing() {
    SiteEntry read = room.entry("engine");
    room.set("engine", "priority", "5");
    SiteChange.Edit good =
        SiteChange.Edit.put(room.entry("medic").with("priority", new Value.Whole(9)));
    String before = room.get("admin", "/api/v1/site").json();

    assertThat(room.configure(good, SiteChange.Edit.put(read)).json())
        .contains("changed_meanwhile");
    assertThat(room.configure("admin", Json.write(SiteChange.of(good).asDryRun())).json())
        .contains("\"after\":9");
    assertThat(room.get("admin", "/api/v1/site").json()).isEqualTo(before);
  }

  @Test
  void aChangeIsNotInForceBeforeItIsOnDisk() {
    SiteChange.Edit disabling =
        SiteChange.Edit.put(room.entry("engine").with("enabled", new Value.Flag(false)));
    Radio engine = room.radio("engine");
    room.stallDisk(true);

    WebCall call = room.configure(disabling);
    assertThat(List.of(call.status, engine.isClosed())).containsExactly(0, false);
    room.stallDisk(false);

    assertThat(List.of(call.status, engine.isClosed())).containsExactly(200, true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      user    | new one | {'role': 'field'}                                          | name
      user    | OPS     | {'role': 'field'}                                          | name
      user    | boat    | {}                                                         | role
      user    | boat    | {'role': 'field', 'password': 'secret'}                    | password
      user    | boat    | {'role': 'field', 'permissions': {'transmit': 1}}          | permissions.transmit
      user    | boat    | {'role': 'field', 'profile': 'Night'}                      | profile
      user    | boat    | {'role': 'field', 'profiles': [{'name': 'N', 'role': 'administrator'}]} | profiles
      user    | boat    | {'role': 'field', 'profiles': [{'name': 'N', 'permissions': {'configure': true}}]} | profiles
      user    | boat    | {'role': 'field', 'profiles': [{'name': 'N', 'priority': -1}]} | profiles
      user    | engine  | {'role': 'field', 'id': 'sip:other@fire.example'}          | id
      group   | ops     | {'members': ['nobody']}                                    | members
      service | service | {'openIdIssuer': 'http://login.fire.example'}              | openIdIssuer
      service | other   | {}                                                         | name
      """)
  void aFaultIsNamedByItsEntryAndKey(String kind, String name, String values, String key) {
    WebCall call =
        room.configure(
            "admin",
            "{'edits': [{'kind': '%s', 'name': '%s', 'values': %s}]}"
                .formatted(kind, name, values)
                .replace('\'', '"'));

    assertThat(call.status).isEqualTo(400);
    assertThat(call.json())
        .contains("\"entry\":\"%s\",\"key\":\"%s\"".formatted(name, key))
        .doesNotContain("secret");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{}",
        "{\"edits\": [null]}",
        "{\"edits\": [{\"kind\": \"user\", \"name\": \"a\", \"values\": 1}]}",
        "{\"edits\": [{\"kind\": \"user\", \"name\": \"a\", \"values\": {\"priority\": 1.5}}]}"
      })
  void whatIsNoChangeIsRefusedAndTheNextIsTaken(String body) {
    assertThat(room.configure("admin", body).status).isEqualTo(400);
    assertThat(room.set("engine", "priority", "1").status).isEqualTo(200);
  }

  @Test
  void aRadioChoosesAProfileByItsIndex() {
    room.set("engine", "profiles", "[{'name': 'Listening', 'permissions': {'transmit': false}}]");
    Radio engine = room.radio("engine");
    Part token = McDataInfo.EMPTY.with(InfoField.ACCESS_TOKEN, room.tokenOf("engine")).toPart();

    engine.send(
        engine
            .event("PUBLISH", "poc-settings", 600)
            .with(Body.of(token, new PocSettings(engine.clientId, OptionalInt.of(2)).toPart())));

    assertThat(engine.send(Radio.text(TestSite.toUser("medic"), "Hello")).refusal())
        .isEqualTo(Refusal.MAY_NOT_TRANSMIT);
    assertThat(lastLine())
        .isEqualTo("user engine: chosen by the user: profile default -> Listening");
  }

  private String lastLine() {
    return room.journal(JournalEntry.Action.CONFIGURED).stream()
        .reduce((first, second) -> second)
        .map(line -> line.subject() + ": " + line.reason())
        .orElseThrow();
  }
}
