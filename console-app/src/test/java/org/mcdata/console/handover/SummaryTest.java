package org.mcdata.console.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.CONTROL;
import static org.mcdata.console.session.Desk.DOWN;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.LADDER;
import static org.mcdata.console.session.Desk.MEDIC;
import static org.mcdata.console.session.Desk.NOW;
import static org.mcdata.console.session.Desk.OPERATIONS;
import static org.mcdata.console.session.Desk.RAIL;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.mcdata.console.session.AtDesk;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;

class SummaryTest extends AtDesk {
  @Test
  void itListsWhatIsOpenAndLeavesOutWhatIsDone() {
    Alarm alarm =
        Alarm.raised(
                UUID.randomUUID(),
                new Alarm.Origin(MEDIC, OPERATIONS.id(), true, "Operations"),
                event(AlarmEvent.Kind.ALERT, MEDIC, ""))
            .after(event(AlarmEvent.Kind.ACKNOWLEDGED, CONTROL, ""))
            .after(event(AlarmEvent.Kind.NOTED, CONTROL, "Police on the way"));
    desk.server.alarmsChanged(List.of(alarm), true);
    desk.receive(LADDER, new Target.ToUser(CONTROL), "Answered already");
    desk.session.skipUnread(new Target.ToUser(LADDER));
    desk.report(send(new Target.ToUser(LADDER), "Read already"), LADDER, Disposition.READ);
    desk.report(send(new Target.ToUser(MEDIC), "Report your position"), MEDIC, Disposition.STORED);
    desk.receive(ENGINE, new Target.ToUser(CONTROL), "Which hydrant?");
    desk.session.skipUnread(new Target.ToUser(ENGINE));
    desk.receive(ENGINE, RAIL, "Line blocked");
    desk.server.linkChanged(DOWN);
    desk.until(
        () ->
            desk.last(RAIL) != null
                && desk.last(new Target.ToUser(ENGINE)) != null
                && desk.session.state().conversation(new Target.ToUser(ENGINE)).unread() == 0);

    CompletableFuture<Summary> summary = new CompletableFuture<>();
    Summary.take(desk.session, NOW, summary::complete);
    desk.until(summary::isDone);

    assertThat(summary.join().text())
        .containsSubsequence(
            "Handover from Control 1",
            "The link is down",
            "Open alarms: 1",
            "EMERGENCY: Médic 7",
            "by Control 1",
            "Police on the way",
            "Requests for more time: none",
            "unanswered: 2",
            "Médic 7 (in store)")
        .contains("Engine 12 (no reply)", "Rail North (1 unread)", "Engine 12: Line blocked")
        .doesNotContain("already");
  }

  private static AlarmEvent event(AlarmEvent.Kind kind, McDataId by, String text) {
    return new AlarmEvent(NOW, kind, by, text, null, null, null, null, false);
  }
}
