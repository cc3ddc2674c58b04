package org.mcdata.engine.server.emergency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.model.AlarmAction.acknowledge;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Resolution;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.wire.api.Declaration;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.api.EventFrame;

class AlarmLifeTest extends EmergencyTest {
  private static final Duration ESCALATION = Duration.ofSeconds(30);
  private static final Duration GRACE = Duration.ofSeconds(20);

  private final Radio controlsDevice = room.radio("control");
  private final WebCall controlsConsole = room.get("control", "/api/v1/events");
  private final WebCall secondConsole = console("control2");
  private final Radio medic = room.radio("medic");

  @Test
  void ofTwoWhoAcknowledgeAtOnceOneOwnsItAndTheCrewIsToldOnce() {
    press(medic, HARBOUR);
    room.stallDisk(true);
    WebCall first = act("control2", acknowledge());
    WebCall second = act("control", acknowledge());
    assertThat(alarm().handling().owner()).as("not before it is on disk").isNull();

    room.stallDisk(false);
    room.pass(Duration.ofSeconds(1));

    assertThat(List.of(first.status, second.status, act("control2", acknowledge()).status))
        .containsExactly(200, 409, 200);
    assertThat(lastShown(controlsConsole))
        .isEqualTo(lastShown(secondConsole))
        .extracting(alarm -> alarm.handling().owner())
        .isEqualTo(id("control2"));
    assertThat(medic.texts()).containsExactly("control2 has seen your call for help.");
  }

  @Test
  void anAlertCancelledUnseenStaysUntilItIsAcknowledgedAndClosed() {
    press(medic, HARBOUR);
    tell(medic, CANCEL, "ops");
    room.restart();

    assertThat(List.of(alarm().signal().active(), alarm().isUnacknowledged()))
        .containsExactly(false, true);
    assertThat(act("control", AlarmAction.close(Resolution.FALSE_ALARM, "Sat on it")).json())
        .contains("not_alarm_owner");
    act("control", acknowledge());
    act("control", AlarmAction.close(Resolution.FALSE_ALARM, "Sat on it"));

    assertThat(alarm().handling().resolution()).isEqualTo(Resolution.FALSE_ALARM);
    assertThat(room.journal(JournalEntry.Action.ALARM_CLOSED))
        .extracting(JournalEntry::reason)
        .containsExactly("closed, false alarm: Sat on it");
    assertThat(act("control", AlarmAction.note("Late")).json()).contains("alarm_closed");
  }

  @Test
  void closingAnActiveAlarmCancelsTheAlertAndTheNextPressIsANewAlarm() {
    owned();

    act("control", AlarmAction.close(Resolution.REAL, "Police on scene"));
    assertThat(notices(medic)).endsWith("medic alert-ind=false");
    press(medic, STATION);

    assertThat(alarms("control")).map(Alarm::isUnacknowledged).containsExactly(true, false);
  }

  @Test
  void onlySomethingWorseSoundsAnOwnedAlarmAgain() {
    medic.send(text(toGroup("ops"), "Smoke").marked(Urgency.IMMINENT_PERIL));
    act("control", acknowledge());
    medic.send(text(toGroup("ops"), "More smoke").marked(Urgency.IMMINENT_PERIL));
    assertThat(alarm().isUnacknowledged()).isFalse();

    press(medic, HARBOUR);
    assertThat(alarm().isUnacknowledged()).isTrue();
    act("control", acknowledge());
    press(medic, HARBOUR);
    assertThat(alarm().isUnacknowledged()).isFalse();

    tell(medic, CANCEL, "ops");
    press(medic, HARBOUR);
    assertThat(alarm().isUnacknowledged()).isTrue();
  }

  @Test
  void unacknowledgedItEscalatesToEveryDispatcherAndAdministrator() {
    Radio admin = room.radio("admin");
    WebCall adminsConsole = room.get("admin", "/api/v1/events");
    press(medic, HARBOUR);
    room.pass(ESCALATION.minusSeconds(1));
    assertThat(alarms("admin")).isEmpty();
    assertThat(act("admin", acknowledge()).status).isEqualTo(404);

    room.pass(Duration.ofSeconds(1));

    assertThat(lastShown(adminsConsole).handling().escalated()).isTrue();
    assertThat(notices(admin)).containsExactly("medic alert-ind=true");
    assertThat(notices(controlsDevice)).hasSize(1);
    assertThat(act("admin", acknowledge()).status).isEqualTo(200);
  }

  @Test
  void withNoneOfItsOwnDispatchersSignedInItEscalatesAtOnce() {
    controlsDevice.hangUp();

    tell(room.radio("engine"), RAISE, "rail");

    assertThat(alarms("control2"))
        .singleElement()
        .extracting(alarm -> alarm.origin().targetName())
        .isEqualTo("rail");
  }

  @Test
  void aHandOverIsAnOfferAndTheAlarmIsNeverWithoutAnOwner() {
    owned();
    assertThat(act("control", AlarmAction.handOver(id("admin"), "")).json())
        .contains("not_at_a_console");
    assertThat(act("control", AlarmAction.handOver(id("medic"), "")).json())
        .contains("not_at_a_console");
    console("admin");

    act("control", AlarmAction.handOver(id("admin"), "End of shift"));
    assertThat(alarm().handling().owner()).isEqualTo(id("control"));
    assertThat(alarms("admin"))
        .singleElement()
        .matches(alarm -> alarm.callsFor(id("admin")) && !alarm.callsFor(id("control2")));

    act("admin", acknowledge());
    assertThat(alarm().handling().owner()).isEqualTo(id("admin"));
    assertThat(medic.texts()).hasSize(1);
  }

  @Test
  void parkingEndsWithItsTimeOrWithAnotherPress() {
    owned();
    act("control", AlarmAction.park(Duration.ofMinutes(5), "Police on their way"));
    room.pass(Duration.ofSeconds(299));
    assertThat(alarm().isUnacknowledged()).isFalse();
    room.pass(Duration.ofSeconds(1));
    assertThat(alarm().isUnacknowledged()).isTrue();

    act("control", acknowledge());
    act("control", AlarmAction.park(Duration.ofMinutes(5), ""));
    press(medic, STATION);
    assertThat(alarm().isUnacknowledged()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed", "cable pulled"})
  void itReturnsToTheOthersWhenItsOwnersConsoleGoesAway(String how) {
    owned();
    room.pass(GRACE.multipliedBy(3));
    assertThat(alarm().isUnacknowledged()).isFalse();

    if (how.equals("closed")) {
      controlsConsole.close();
    } else {
      controlsDevice.answerWith(request -> null);
    }
    room.pass(GRACE.plusSeconds(1));

    assertThat(lastShown(secondConsole).isUnacknowledged()).isTrue();
    assertThat(room.journal(JournalEntry.Action.ALARM_RETURNED))
        .extracting(JournalEntry::reason)
        .containsExactly("returned, " + id("control"));
  }

  @Test
  void anOwnerWhoIsBackSoonAfterARestartKeepsIt() {
    owned();
    act("control", AlarmAction.note("Two casualties"));
    Alarm before = alarm();

    room.restart();
    room.pass(GRACE.dividedBy(2));
    console("control");
    room.pass(GRACE.multipliedBy(2));

    assertThat(alarm()).isEqualTo(before);
  }

  @Test
  void aDispatcherDeclaresForACrewThatCannot() {
    Radio engine = room.radio("engine", "ops");

    Alarm declared =
        room.post(
                "control",
                "/api/v1/alarms",
                new Declaration(id("ladder"), id("ops"), "Mayday by voice", HARBOUR))
            .as(Alarm.class);

    assertThat(declared.handling().owner()).isEqualTo(id("control"));
    assertThat(notices(engine)).containsExactly("ladder alert-ind=true");
    assertThat(room.journal(JournalEntry.Action.ALARM_DECLARED))
        .extracting(JournalEntry::actor)
        .containsExactly(id("control"));
    assertThat(
            room.post(
                    "engine", "/api/v1/alarms", new Declaration(id("ladder"), id("ops"), "x", null))
                .status)
        .isEqualTo(403);
    assertThat(
            room.post(
                    "control",
                    "/api/v1/alarms",
                    new Declaration(id("patrol"), id("ops"), "x", null))
                .status)
        .isEqualTo(404);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'kind': 'end'}|needs a text",
        "{'kind': 'close', 'text': 'x'}|needs a resolution",
        "{'kind': 'park', 'duration': 'PT13H'}|12 hours",
        "{'kind': 'park', 'duration': 'soon'}|not valid",
        "{'kind': 'dance'}|not valid",
        "{}|needs a kind",
        "[|not valid"
      })
  void aFaultyActionSaysWhyAndChangesNothing(String json, String cause) {
    owned();
    Alarm before = alarm();

    WebCall call =
        room.post("control", "/api/v1/alarms/" + before.id() + "/actions", json.replace('\'', '"'));

    assertThat(call.status).isEqualTo(400);
    assertThat(call.json()).contains(cause).doesNotContain("org.mcdata");
    assertThat(alarm()).isEqualTo(before);
  }

  private void owned() {
    press(medic, HARBOUR);
    assertThat(act("control", acknowledge()).status).isEqualTo(200);
  }

  private static Alarm lastShown(WebCall console) {
    return console.frames.stream()
        .map(EventFrame::event)
        .filter(Event.AlarmsChanged.class::isInstance)
        .flatMap(event -> ((Event.AlarmsChanged) event).alarms().stream())
        .reduce((first, second) -> second)
        .orElseThrow();
  }
}
