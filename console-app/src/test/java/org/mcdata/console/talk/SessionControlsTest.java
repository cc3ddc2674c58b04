package org.mcdata.console.talk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.OPERATIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.mcdata.console.session.AtDesk;
import org.mcdata.console.session.ScriptedClient;
import org.mcdata.console.ui.Choice;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

class SessionControlsTest extends AtDesk {
  @Test
  void aSessionIsStartedRaisedAndEndedWithItsReason() {
    List<String> told = new ArrayList<>();
    SessionControls controls = new SessionControls(desk.session, told::add);
    assertThat(controls.choices(new Target.ToUser(ENGINE)))
        .extracting(Choice::title)
        .containsExactly("Start a session", "Start an emergency session");
    controls.choices(OPERATIONS).get(0).work().run();
    desk.client.asked.get(0).answer().complete(new Outcome.Refused(Refusal.NO_CAPACITY, ""));
    desk.eventually(() -> assertThat(told).anyMatch(sentence -> sentence.contains("no capacity")));

    UUID id = UUID.randomUUID();
    desk.server.sessionChanged(
        new DataSession(id, OPERATIONS, true, DataSession.State.OPEN, Urgency.IMMINENT_PERIL, ""));
    desk.until(() -> controls.state(OPERATIONS).equals("in session"));
    assertThat(controls.choices(OPERATIONS))
        .extracting(Choice::title)
        .containsExactly("Leave the session", "Raise it to an emergency");
    controls.choices(OPERATIONS).forEach(choice -> choice.work().run());
    assertThat(desk.client.asked)
        .extracting(ScriptedClient.Call::request)
        .containsExactly("open NORMAL", "leave", "change EMERGENCY");

    desk.server.sessionChanged(
        new DataSession(
            id, OPERATIONS, true, DataSession.State.ENDED, Urgency.NORMAL, "Channel needed"));
    desk.until(() -> controls.state(OPERATIONS).isEmpty());
    assertThat(told).endsWith("Your session with Operations has ended: Channel needed");
  }
}
