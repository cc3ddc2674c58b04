package org.mcdata.engine.server.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.api.EventFrame;

class ApiTest {
  private static final Duration A_MOMENT = Duration.ofSeconds(1);

  private final Room room =
      new Room(new TestSite().group("rail", "'maxSdsBytes': 200, 'transmitters': ['control']"));

  @Test
  void aNewReaderGetsItsProfileThenEachFeaturesStateThenAHeartbeat() {
    room.radio("engine", "ops").hangUp();

    List<Event> events =
        room.get("control", "/api/v1/events").frames.stream().map(EventFrame::event).toList();

    assertThat(((Event.ProfileGiven) events.get(0)).profile().groups())
        .extracting(Profile.GroupView::name)
        .containsExactly("ops", "rail");
    assertThat(events.subList(1, events.size()))
        .containsExactly(
            new Event.PresenceChanged(
                List.of(new Presence(id("engine"), false, Set.of(id("ops")))), true),
            new Event.GroupStatesChanged(List.of(), List.of(), true),
            new Event.AlarmsChanged(List.of(), true),
            new Event.CommunicationsChanged(List.of(), true),
            new Event.ZonesChanged(List.of()),
            new Event.ZonesCrossed(List.of(), false),
            new Event.UnitsChanged(List.of(), true),
            new Event.TemporaryGroupsChanged(List.of(), List.of(), true),
            new Event.Heartbeat());
  }

  @Test
  void aReaderWithACursorGetsOnlyWhatItMissed() {
    String cursor =
        room.get("control", "/api/v1/events").frames.stream()
            .map(EventFrame::cursor)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    room.radio("engine");
    room.pass(A_MOMENT);

    assertThat(room.get("control", "/api/v1/events?cursor=" + cursor).frames)
        .extracting(EventFrame::event)
        .startsWith(
            new Event.PresenceChanged(List.of(new Presence(id("engine"), true, Set.of())), false))
        .endsWith(new Event.Heartbeat())
        .noneMatch(
            event -> event instanceof Event.ProfileGiven || event instanceof Event.AlarmsChanged);
    room.restart();
    assertThat(room.get("control", "/api/v1/events?cursor=" + cursor).frames.get(0).event())
        .isInstanceOf(Event.ProfileGiven.class);
  }

  @Test
  void aFieldUserIsToldNothingOfPresenceOrTheJournal() {
    WebCall stream = room.get("ladder", "/api/v1/events");
    room.radio("engine", "ops");
    room.pass(A_MOMENT);

    assertThat(stream.frames)
        .extracting(EventFrame::event)
        .isNotEmpty()
        .noneMatch(Event.PresenceChanged.class::isInstance);
    assertThat(room.get("ladder", "/api/v1/presence").status).isEqualTo(403);
    assertThat(room.get("ladder", "/api/v1/journal").status).isEqualTo(403);
  }

  @Test
  void theProfileGivesEachGroupsTightestLimitAndWhetherTheUserMaySend() {
    Profile.GroupView rail =
        room.get("engine", "/api/v1/profile").as(Profile.class).group(id("rail")).orElseThrow();

    assertThat(rail.maxBytes()).isEqualTo(200);
    assertThat(rail.mayTransmit()).isFalse();
  }

  @Test
  void theJournalIsPagedAndAnUnchangedSiteAddsNothingToIt() {
    int configured = room.journal(JournalEntry.Action.CONFIGURED).size();
    room.restart();
    room.radio("engine");

    assertThat(room.journal(JournalEntry.Action.CONFIGURED)).hasSize(configured);
    assertThat(room.get("admin", "/api/v1/journal?limit=1&after=" + (configured + 2)).json())
        .contains("signed_in", "sip:engine@")
        .containsPattern("\"head\":\\{\"number\":\\d+,\"hash\":\"[0-9a-f]{64}\"")
        .doesNotContain("server_started");
    assertThat(room.get("admin", "/api/v1/journal?limit=1001").status).isEqualTo(400);
  }

  @Test
  void theOpenApiDescriptionListsExactlyTheServersRoutes() throws IOException {
    List<String> described = new ArrayList<>();
    String path = "";
    for (String line : Files.readAllLines(Path.of("../docs/openapi.yaml"))) {
      if (line.matches(" {2}/.*:")) {
        path = line.strip().replaceFirst(":$", "");
      } else if (line.matches(" {4}(get|post|put|delete):")) {
        described.add(line.strip().replace(':', ' ').toUpperCase(Locale.ROOT) + path);
      }
    }

    assertThat(described).containsExactlyInAnyOrderElementsOf(room.routes());
  }
}
