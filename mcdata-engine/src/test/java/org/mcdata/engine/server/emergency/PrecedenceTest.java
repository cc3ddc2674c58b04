package org.mcdata.engine.server.emergency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.xml.McDataInfo;

class PrecedenceTest extends EmergencyTest {
  @Test
  void anAlertThenEmergencyThenPerilGoBeforeOlderAndHigherPriorityTraffic() {
    room = new Room(new TestSite().user("ladder", "'priority': 255"));
    room.radio("ladder").send(text(toUser("control"), "routine"));
    room.radio("engine").send(text(toGroup("rail"), "peril").marked(Urgency.IMMINENT_PERIL));
    room.radio("ladder").send(text(toUser("control"), "emergency").marked(Urgency.EMERGENCY));
    press(room.radio("medic"), HARBOUR);

    Radio control = room.radio("control");

    assertThat(indications(McDataInfo.in(control.bodies().get(0)))).isEqualTo(" alert-ind=true");
    assertThat(control.texts()).containsExactly("emergency", "peril", "routine");
  }

  @Test
  void anAlertDoesNotWaitForADeviceToAnswerOrdinaryMessages() {
    Radio control = room.overUdp("control").signIn();
    control.answerWith(request -> null);
    room.radio("engine").send(text(toUser("control"), "unanswered"));

    press(room.radio("medic"), HARBOUR);

    assertThat(notices(control)).containsExactly("medic alert-ind=true");
  }

  @Test
  void emergenciesAreNotRefusedForRateOrCongestion() {
    Radio engine = room.radio("engine");
    Radio medic = room.radio("medic");
    room.stallDisk(true);
    IntStream.range(0, 600).forEach(n -> engine.send(text(toUser("ladder"), "x")));
    assertThat(List.of(engine, medic))
        .allMatch(radio -> radio.send(text(toUser("ladder"), "x")).status() == 503);

    var alert = engine.post(request(engine, RAISE, "ops"));
    var message = medic.post(medic.message(text(toGroup("ops"), "help").marked(Urgency.EMERGENCY)));
    room.stallDisk(false);

    assertThat(List.of(alert.join().status(), message.join().status())).containsExactly(200, 202);
  }

  @Test
  void oneRadiosFloodIsAllAcceptedButAnothersAlertDoesNotWaitForIt() {
    Radio flooder = room.radio("engine");
    Radio medic = room.radio("medic");
    List<String> answered = new ArrayList<>();
    room.stallDisk(true);
    for (int i = 0; i < 1_000; i++) {
      SipRequest request =
          i % 2 == 0
              ? request(flooder, RAISE, "ops")
              : flooder.message(text(toGroup("ops"), "flood").marked(Urgency.EMERGENCY));
      flooder.post(request).thenAccept(response -> answered.add("engine " + response.isSuccess()));
    }
    medic
        .post(request(medic, RAISE, "ops"))
        .thenAccept(response -> answered.add("medic " + response.isSuccess()));

    room.stallDisk(false);

    assertThat(answered).hasSize(1_001).containsOnly("engine true", "medic true");
    assertThat(answered.indexOf("medic true")).isLessThan(10);
    assertThat(notices(room.radio("control")).subList(0, 2)).contains("medic alert-ind=true");
    assertThat(alarms("control").get(0).signal().presses()).isEqualTo(500);
  }
}
