package org.mcdata.console.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.CONTROL;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.LADDER;
import static org.mcdata.console.session.Desk.MEDIC;
import static org.mcdata.console.session.Desk.NOW;
import static org.mcdata.console.session.Desk.OPERATIONS;
import static org.mcdata.console.session.Desk.RAIL;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.console.session.AtDesk;
import org.mcdata.console.sound.Call;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.AlarmAction.Kind;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Resolution;
import org.mcdata.engine.model.Urgency;

/** Ladder 4 plays the other dispatcher. */
class AlarmModelsTest extends AtDesk {
  private final List<String> told = new ArrayList<>();
  private Instant now = NOW;
  private Board board;
  private Listing listing;
  private Requests requests;

  @BeforeEach
  void open() {
    board = new Board(desk.session, () -> now);
    listing = new Listing(desk.session, board);
    requests = new Requests(desk.session, board, told::add);
  }

  @Test
  void theListGoesByUrgencyTheBannerByAgeAndAnArrivalMovesNoSelection() {
    Alarm peril = hear(raised(ENGINE, AlarmEvent.Kind.IMMINENT_PERIL_MESSAGE, 60));
    Alarm alert = hear(raised(MEDIC, AlarmEvent.Kind.ALERT, 5));
    assertThat(board.open()).containsExactly(alert, peril);
    assertThat(board.calling()).containsExactly(peril, alert);
    assertThat(board.worseBehind()).contains(alert);
    assertThat(listing.alarm().get()).isEqualTo(peril);

    Alarm closed = hear(after(peril, CONTROL, AlarmAction.close(Resolution.FALSE_ALARM, "Steam")));
    desk.server.groupStatesChanged(
        List.of(new GroupState(RAIL.id(), Urgency.EMERGENCY, ENGINE, NOW)));
    desk.eventually(
        () -> assertThat(names()).containsExactly("Médic 7", "Rail North", "Engine 12"));
    assertThat(listing.alarm().get()).isEqualTo(closed);
    listing.step(-1);
    assertThat(listing.group()).contains(RAIL.id());
    listing.selectWhatMatters();
    assertThat(listing.alarm().get()).isEqualTo(alert);
  }

  @Test
  void anEndedAlarmInTheBannerDoesNotHideAnActiveOne() {
    Alarm cancelled =
        hear(
            raised(ENGINE, AlarmEvent.Kind.ALERT, 60)
                .after(AlarmEvent.of(NOW, AlarmEvent.Kind.ENDED, ENGINE, "")));
    Alarm active = hear(raised(MEDIC, AlarmEvent.Kind.ALERT, 5));

    assertThat(board.calling()).containsExactly(cancelled, active);
    assertThat(board.worseBehind()).contains(active);
  }

  @Test
  void anAlarmThatHasOnlyJustReplacedAnotherIsNotAcknowledgedUnread() {
    Alarm first = hear(raised(ENGINE, AlarmEvent.Kind.ALERT, 9));
    hear(raised(MEDIC, AlarmEvent.Kind.ALERT, 5));
    hear(after(first, LADDER, AlarmAction.acknowledge()));
    requests.acknowledgeOldest();
    assertThat(desk.client.requests).isEmpty();

    now = now.plus(Board.READING_TIME);
    requests.acknowledgeOldest();
    desk.client.requests.get(0).answer().complete(new Outcome.Accepted());
    lastTold("You have the alarm of Médic 7.");
  }

  @Test
  void losingARaceNamesTheWinnerWhicheverNewsComesFirst() {
    Outcome taken = new Outcome.Refused(Refusal.ALARM_TAKEN, "");
    Alarm alarm = hear(raised(MEDIC, AlarmEvent.Kind.ALERT, 5));
    requests.acknowledge(alarm);
    requests.acknowledge(alarm);
    desk.client.requests.get(0).answer().complete(taken);
    lastTold("Not acknowledged. " + Words.of("refusal", Refusal.ALARM_TAKEN));
    hear(after(alarm, LADDER, AlarmAction.acknowledge()));
    lastTold("Ladder 4 has the alarm of Médic 7.");
    desk.client.requests.get(1).answer().complete(taken);
    lastTold("Not acknowledged. Ladder 4 has the alarm of Médic 7.");
  }

  @Test
  void whatIsOfferedFollowsOwnershipAndTheProfile() {
    Alarm alarm = raised(MEDIC, AlarmEvent.Kind.ALERT, 5);
    Alarm mine = after(alarm, CONTROL, AlarmAction.acknowledge());
    Alarm theirs = after(alarm, LADDER, AlarmAction.acknowledge());
    assertThat(allowed(alarm)).containsExactly(Kind.ACKNOWLEDGE, Kind.END);
    assertThat(allowed(mine))
        .containsExactly(Kind.NOTE, Kind.HAND_OVER, Kind.PARK, Kind.END, Kind.CLOSE);
    assertThat(allowed(theirs)).containsExactly(Kind.END);
    assertThat(allowed(after(theirs, LADDER, AlarmAction.handOver(CONTROL, ""))))
        .contains(Kind.ACKNOWLEDGE);
    assertThat(requests.changesFor(RAIL.id()))
        .containsExactly(Urgency.EMERGENCY, Urgency.IMMINENT_PERIL);

    desk.signedIn(Set.of(Permission.HANDLE_ALARMS, Permission.GROUP_EMERGENCY));
    desk.server.groupStatesChanged(
        List.of(
            new GroupState(RAIL.id(), Urgency.IMMINENT_PERIL, ENGINE, NOW),
            new GroupState(OPERATIONS.id(), Urgency.EMERGENCY, CONTROL, NOW)));
    desk.eventually(
        () -> assertThat(requests.changesFor(OPERATIONS.id())).containsExactly(Urgency.NORMAL));
    assertThat(requests.changesFor(RAIL.id())).containsExactly(Urgency.EMERGENCY);
    assertThat(allowed(mine)).containsExactly(Kind.NOTE, Kind.HAND_OVER, Kind.PARK);

    desk.signedIn(Set.of(Permission.TRANSMIT));
    desk.until(board::isLocal);
    assertThat(allowed(alarm)).containsExactly(Kind.ACKNOWLEDGE);
    assertThat(allowed(mine)).containsExactly(Kind.NOTE, Kind.PARK, Kind.CLOSE);
  }

  @Test
  void anOfferSoundsAnewAndAFurtherPressDoesNot() {
    List<List<Call>> calls = new ArrayList<>();
    AtomicInteger messages = new AtomicInteger();
    new Sounding(desk.session, board, calls::add, messages::incrementAndGet);
    Alarm alarm = hear(raised(MEDIC, AlarmEvent.Kind.ALERT, 5));
    hear(alarm.after(AlarmEvent.of(NOW, AlarmEvent.Kind.PRESSED_AGAIN, MEDIC, "")));
    Alarm theirs = hear(after(alarm, LADDER, AlarmAction.acknowledge()));
    assertThat(calls.get(calls.size() - 1)).isEmpty();
    now = NOW.plusSeconds(30);
    hear(after(theirs, LADDER, AlarmAction.handOver(CONTROL, "")));
    assertThat(calls.stream().flatMap(List::stream).distinct().map(Call::since))
        .containsExactly(alarm.raisedAt(), now);

    send(OPERATIONS, "My own makes no sound");
    assertThat(messages).hasValue(0);
    desk.receive(ENGINE, OPERATIONS, "Received");
    desk.until(() -> messages.get() == 1);
  }

  @Test
  void anAlarmIsShownThoughTheDiskFails() {
    desk.breakDisk();
    Alarm alarm = hear(raised(MEDIC, AlarmEvent.Kind.ALERT, 5));
    assertThat(board.calling()).containsExactly(alarm);
    desk.until(() -> !desk.session.state().storeProblem().getValue().isEmpty());
  }

  @Test
  void everyStepAndCauseHasWordsAndAnAgeIsNeverNegative() {
    AlarmWords words = new AlarmWords(desk.session);
    for (AlarmEvent.Kind kind : AlarmEvent.Kind.values()) {
      AlarmEvent step =
          new AlarmEvent(NOW, kind, CONTROL, "", null, LADDER, NOW, Resolution.REAL, false);
      assertThat(words.step(step) + AlarmWords.cause(raised(MEDIC, kind, 0)))
          .doesNotContain("{", "null", "sip:");
    }
    assertThat(Words.age(NOW, NOW.plusSeconds(3_762))).isEqualTo("1:02:42");
    assertThat(Words.age(NOW, NOW.minusSeconds(3))).isEqualTo("00:00");
  }

  private Alarm hear(Alarm alarm) {
    desk.server.alarmsChanged(List.of(alarm), false);
    desk.until(() -> desk.session.alarms().all().contains(alarm));
    return alarm;
  }

  private Alarm after(Alarm alarm, McDataId dispatcher, AlarmAction action) {
    return alarm.after(action.asEvent(dispatcher, now));
  }

  private void lastTold(String sentence) {
    desk.eventually(() -> assertThat(told).last().isEqualTo(sentence));
  }

  private Stream<Kind> allowed(Alarm alarm) {
    return Stream.of(Kind.values()).filter(kind -> requests.allows(kind, alarm));
  }

  private Stream<String> names() {
    return listing.rows().stream()
        .flatMap(
            row -> row instanceof Listing.Entry entry ? Stream.of(entry.name()) : Stream.empty());
  }

  private static Alarm raised(McDataId crew, AlarmEvent.Kind kind, int secondsAgo) {
    return Alarm.raised(
        UUID.randomUUID(),
        new Alarm.Origin(crew, OPERATIONS.id(), true, "Operations"),
        AlarmEvent.of(NOW.minusSeconds(secondsAgo), kind, crew, ""));
  }
}
