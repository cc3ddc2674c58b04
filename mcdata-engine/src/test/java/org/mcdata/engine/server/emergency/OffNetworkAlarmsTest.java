package org.mcdata.engine.server.emergency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.api.HeardAlarm;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

class OffNetworkAlarmsTest {
  private final Room room =
      new Room(new TestSite().group("ops", "'offNetworkAddress': '239.255.1.1'"));

  @Test
  void whatSeveralBringIsOneUnverifiedAlarmWhichOnlyADispatcherCanOwn() {
    bring("ladder", "ops", true, true, "A crew cannot note");
    assertThat(alarm().isUnacknowledged()).isTrue();
    bring("control", "ops", true, true, "Sent Ladder 4");
    bring("control", "ops", true, true, "Sent Ladder 4");
    room.restart();

    assertThat(alarm().isUnverified()).isTrue();
    assertThat(alarm().signal().presses()).isEqualTo(1);
    assertThat(alarm().handling().owner()).isEqualTo(id("control"));
    assertThat(alarm().timeline())
        .map(AlarmEvent::text)
        .filteredOn(text -> !text.isEmpty())
        .containsExactly("Unverified: heard off-network 5 min earlier", "Sent Ladder 4");
  }

  @Test
  void oneThatWasCancelledUnseenStillNeedsAnOwner() {
    bring("ladder", "ops", false, false);

    assertThat(alarm().signal().active()).isFalse();
    assertThat(alarm().isUnacknowledged()).isTrue();
  }

  @Test
  void nothingThatWasHeardEndsOrSilencesTheCrewsOwnAlert() {
    Radio engine = room.radio("engine", "ops");
    engine.send(
        engine.message(
            McDataInfo.EMPTY
                .with(InfoField.ALERT, true)
                .with(InfoField.REQUEST_URI, id("ops"))
                .toPart()));

    bring("control", "ops", false, true);

    assertThat(alarm().isOutstandingAlert()).isTrue();
    assertThat(alarm().isUnacknowledged()).isTrue();
    assertThat(alarm().isUnverified()).isFalse();
    assertThat(alarm().timeline())
        .last()
        .extracting(AlarmEvent::text)
        .isEqualTo("Unverified: heard off-network to be cancelled");
  }

  @Test
  void aLaterPressSoundsAParkedAlarmAgainWithItsPosition() {
    bring("control", "ops", true, true);
    room.post(
        "control",
        "/api/v1/alarms/" + alarm().id() + "/actions",
        AlarmAction.park(Duration.ofHours(1), ""));
    room.pass(Duration.ofSeconds(5));
    Position moved = new Position(51, 1);

    room.post(
        "ladder",
        HeardAlarm.PATH,
        new HeardAlarm(
            id("engine"), id("ops"), Alarm.Cause.ALERT, true, moved, room.now(), false, List.of()));

    assertThat(alarm().isUnacknowledged()).isTrue();
    assertThat(alarm().signal().position()).isEqualTo(moved);
  }

  @Test
  void onlyAMemberCanHaveHeardItAndOnlyInAGroupWithAnAddress() {
    assertThat(List.of(bring("patrol", "ops", true, false), bring("ladder", "rail", true, false)))
        .containsOnly(403);
  }

  private int bring(
      String witness, String group, boolean active, boolean acknowledged, String... notes) {
    HeardAlarm heard =
        new HeardAlarm(
            id("engine"),
            id(group),
            Alarm.Cause.ALERT,
            active,
            null,
            room.now().minusSeconds(300),
            acknowledged,
            List.of(notes));
    return room.post(witness, HeardAlarm.PATH, heard).outcome();
  }

  private Alarm alarm() {
    List<Alarm> all =
        ((Event.AlarmsChanged) room.get("control", "/api/v1/alarms").as(Event.class)).alarms();
    assertThat(all).hasSize(1);
    return all.get(0);
  }
}
