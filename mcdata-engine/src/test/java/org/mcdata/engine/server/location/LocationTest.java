package org.mcdata.engine.server.location;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Zone;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.server.commit.Latest;
import org.mcdata.engine.server.field.FieldTest;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.api.EventFrame;
import org.mcdata.engine.wire.api.FieldDocuments;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationDocument;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.McDataInfo;

class LocationTest extends FieldTest {
  @Test
  void aCrewIsToldWhenToReportAndAgainWhenThatChanges() {
    room =
        new Room(
            new TestSite().service("'locationSeconds': 30").user("engine", "'locationMetres': 50"));
    Radio engine = room.radio("engine");
    Radio control = room.radio("control");

    room.set("medic", "priority", "1");
    room.set("service", "locationReports", "false");

    assertThat(heard(engine))
        .containsExactly(
            new LocationDocument.Configuration(Duration.ofSeconds(30), 50, Duration.ofSeconds(10)),
            LocationDocument.Configuration.NEVER);
    assertThat(heard(control)).isEmpty();
  }

  @Test
  void aPositionThatIsOlderOrOutOfRangeMovesNothingAndOneFromTheFutureIsTakenAsNow() {
    Radio engine = room.radio("engine");
    engine.send(
        engine.message(
            new LocationDocument.Report(HARBOUR, room.now().plusSeconds(9_000), false, null)
                .toPart()));
    Fix known = unit("engine").fix();
    Part hills =
        new LocationDocument.Report(HILLS, room.now().minusSeconds(1), false, null).toPart();

    assertThat(engine.send(engine.message(hills)).status()).isEqualTo(200);
    for (String bad : List.of("16777216", "-1", "north")) {
      Bytes xml =
          Bytes.utf8(
              LocationReport.emergency(HILLS)
                  .content()
                  .asUtf8()
                  .replaceFirst("<threebytes>\\d+", "<threebytes>" + bad));
      assertThat(engine.send(engine.message(new Part(MediaTypes.LOCATION, xml))).cause())
          .contains("three octets");
    }

    assertThat(known.at()).isEqualTo(room.now());
    assertThat(unit("engine").fix()).isEqualTo(known);
  }

  @Test
  void anAlertsPositionMovesItsUnitAndAPlaceInAMessageDoesNot() {
    Radio engine = room.radio("engine", "ops");

    engine.send(
        engine.message(
            McDataInfo.EMPTY.with(InfoField.ALERT, true).toPart(),
            LocationReport.emergency(HARBOUR)));
    engine.send(
        Sds.of(TestSite.toUser("control"), room.now(), List.of(new Payload.Location(HILLS))));

    assertThat(unit("engine").fix().position().metresTo(HARBOUR)).isLessThan(3);
  }

  @Test
  void onlyThoseWhoMaySeePositionsGetThem() {
    room.set("control2", "permissions.seeLocation", "false");
    List<WebCall> streams =
        Stream.of("control", "control2", "medic")
            .map(user -> room.get(user, "/api/v1/events"))
            .toList();
    saveHarbour();

    radioAt("engine", HARBOUR);
    room.pass(Duration.ofSeconds(1));

    assertThat(streams)
        .map(stream -> Json.write(stream.frames).contains("latitude"))
        .containsExactly(true, false, false);
  }

  @Test
  void theHistoryOutlastsARestartAndEndsWithItsRetentionUnlessItIsHeld() {
    room.set("service", "locationRetentionSeconds", "7200");
    Instant start = room.now();
    Radio engine = radioAt("engine", HARBOUR);
    room.pass(Duration.ofSeconds(20));
    room.post(
        "control",
        "/api/v1/holds",
        Hold.of("Fire", Set.of(TestSite.id("ops")), room.now(), room.now().plusSeconds(60)));
    engine.reportAt(HILLS);
    room.pass(Latest.FLUSH);
    room.restart();

    assertThat(unit("engine").fix().at()).isEqualTo(start.plusSeconds(20));
    assertThat(track(start)).containsExactly(start, start.plusSeconds(20));
    room.pass(Duration.ofMinutes(123));

    assertThat(track(start)).containsExactly(start.plusSeconds(20));
    assertThat(unit("engine").fix()).isNull();
    assertThat(room.journal(JournalEntry.Action.LOOKED_AT_TRACK)).hasSize(2);
  }

  @Test
  void aWatchedZoneReportsEachCrossingOnceAlsoAcrossARestart() {
    saveHarbour();
    radioAt("engine", HILLS).reportAt(HARBOUR);
    room.pass(Latest.FLUSH);
    room.restart();

    radioAt("engine", QUAY).reportAt(HILLS);

    assertThat(crossings()).containsExactly(true, false);
    assertThat(saveHarbour().json()).contains("name_taken");
  }

  @Test
  void aFixThatWandersOnAZonesEdgeCrossesItOnlyOnceEachWay() {
    saveHarbour();
    Radio engine = radioAt("engine", HILLS);
    for (int metres : List.of(495, 505, 495, 515)) {
      engine.reportAt(HARBOUR.moved(metres, 70));
    }
    room.stopAndStart();
    engine = radioAt("engine", HARBOUR.moved(495, 70));
    assertThat(crossings()).containsExactly(true);

    for (int metres : List.of(510, 540, 510)) {
      engine.reportAt(HARBOUR.moved(metres, 70));
    }
    assertThat(crossings()).containsExactly(true, false);
  }

  @Test
  void aStopLosesNoPosition() {
    Instant from = room.now();
    radioAt("engine", HILLS);
    room.stopAndStart();

    assertThat(track(from)).hasSize(1);
    assertThat(unit("engine").fix()).isNotNull();
  }

  private List<Boolean> crossings() {
    return room.get("control", "/api/v1/events").frames.stream()
        .map(EventFrame::event)
        .filter(Event.ZonesCrossed.class::isInstance)
        .flatMap(event -> ((Event.ZonesCrossed) event).crossings().stream())
        .map(Zone.Crossing::entered)
        .toList();
  }

  private List<Instant> track(Instant from) {
    return room
        .post(
            "control",
            "/api/v1/tracks",
            new FieldDocuments.TrackQuery(
                Set.of(TestSite.id("engine")), from, from.plusSeconds(600)))
        .as(FieldDocuments.Tracks.class)
        .tracks()
        .stream()
        .flatMap(track -> track.fixes().stream())
        .map(Fix::at)
        .toList();
  }

  private static List<LocationDocument> heard(Radio radio) {
    return radio.bodies().stream()
        .flatMap(body -> body.all(MediaTypes.LOCATION).stream())
        .map(LocationDocument::decode)
        .toList();
  }
}
