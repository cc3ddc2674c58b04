package org.mcdata.engine.server.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;

class DeliveryQueueTest {
  private static final Duration TDP1 = Duration.ofSeconds(60);

  private final Room room =
      new Room(new TestSite().service("'timeToLiveSeconds': 600").group("rail", "'priority': 9"));
  private final Radio control = room.radio("control", "rail");

  @Test
  void anAbsentUserGetsEverythingInOrderAfterACrash() {
    List<String> sent = IntStream.range(0, 300).mapToObj(n -> "held " + n).toList();
    sent.forEach(this::tellEngine);

    room.restart();

    assertThat(room.radio("engine").texts()).isEqualTo(sent);
    assertThat(room.storage().queue().entries()).isEmpty();
  }

  @Test
  void aSmallHeapIsALimitForThoseWhoAreAwayButNotForAnEmergency() {
    room.restartWithHeap(20_000);
    Radio sender = room.radio("control");
    Radio present = room.radio("medic");

    assertThat(
            IntStream.range(0, 12).map(n -> sender.send(text(toUser("engine"), "m" + n)).status()))
        .containsExactly(202, 202, 202, 202, 202, 202, 202, 202, 202, 202, 486, 486);
    sender.send(text(toUser("medic"), "here"));
    sender.send(text(toUser("engine"), "get out").marked(Urgency.EMERGENCY));

    assertThat(present.texts()).containsExactly("here");
    assertThat(room.radio("engine").texts()).hasSize(11).startsWith("get out");
  }

  @Test
  void priorityGoesBeforeAge() {
    room.radio("engine", "rail").hangUp();
    tellEngine("first");
    control.send(text(toGroup("rail"), "urgent"));
    tellEngine("second");

    assertThat(room.radio("engine").texts()).containsExactly("urgent", "first", "second");
  }

  @Test
  void everyDeviceGetsItEvenIfAnotherAnswersFirst() {
    Radio fast = room.radio("engine");
    Radio slow = room.overUdp("engine").as("slow").signIn();
    slow.answerWith(request -> null);
    tellEngine("one");
    tellEngine("two");
    assertThat(slow.texts()).as("one at a time on UDP").containsExactly("one");

    slow.answerOpen(SipResponse.OK);

    assertThat(slow.texts()).isEqualTo(fast.texts()).containsExactly("one", "two");
    assertThat(room.connect("engine").as("late").signIn().texts()).isEmpty();
  }

  @Test
  void whatWasNotAnsweredIsSentAgainOnReturn() {
    Radio engine = room.radio("engine");
    engine.answerWith(request -> null);
    IntStream.range(0, 40).forEach(n -> tellEngine("m" + n));
    assertThat(engine.texts()).hasSize(Courier.CONNECTION_WINDOW);

    engine.hangUp();

    assertThat(room.radio("engine").texts()).hasSize(40).startsWith("m0");
  }

  @Test
  void aDeviceThatOnlySendsTakesNothing() {
    tellEngine("keep this");
    Radio script = room.connect("engine").as("script");
    script.send(script.registration(60, Service.BASE));
    script.authorise(room.tokenOf("engine"));

    assertThat(script.texts()).isEmpty();
    assertThat(room.radio("engine").texts()).containsExactly("keep this");
  }

  @Test
  void aBusyDeviceGetsTheSameMessageAgainBeforeTheNext() {
    Radio engine = room.radio("engine");
    engine.answerWith(request -> SipResponse.of(480));
    tellEngine("one");
    engine.answerWith(request -> SipResponse.OK);
    tellEngine("two");

    room.pass(Courier.PAUSE);

    assertThat(engine.texts()).containsExactly("one", "one", "two");
  }

  @Test
  void aMessageThatADeviceRejectsDoesNotBlockTheRest() {
    Radio engine = room.radio("engine");
    engine.answerWith(request -> SipResponse.of(415));
    tellEngine("indigestible");
    engine.answerWith(request -> SipResponse.OK);
    tellEngine("next");
    assertThat(engine.texts()).containsExactly("indigestible", "next");

    room.pass(TDP1);

    assertThat(engine.texts()).containsExactly("indigestible", "next", "indigestible");
  }

  @Test
  void aUdpRadioOutOfCoverageGetsItsMessagesWithoutSigningInAgain() {
    Radio engine = room.overUdp("engine").signIn();
    engine.answerWith(request -> SipResponse.NO_ANSWER);
    tellEngine("in the tunnel");
    room.pass(Duration.ofSeconds(30));
    assertThat(room.get("control", "/api/v1/presence").json()).doesNotContain("engine");

    engine.answerWith(request -> SipResponse.OK);
    room.pass(Courier.PAUSE);

    assertThat(room.storage().queue().entries()).isEmpty();
    assertThat(room.get("control", "/api/v1/presence").json()).contains("engine");
  }

  @Test
  void theTimeToLiveEndsAcrossARestartAndTheSenderIsTold() {
    Sds old = text(toUser("engine"), "old").asking(DispositionRequest.DELIVERY);
    control.send(old);
    room.pass(Duration.ofSeconds(599));
    tellEngine("new");
    room.restart();

    room.pass(Duration.ofSeconds(20));

    assertThat(room.radio("engine").texts()).containsExactly("new");
    assertThat(room.radio("control").reports()).containsExactly("engine UNDELIVERED");
    assertThat(room.get("control", "/api/v1/messages/" + old.messageId() + "/recipients").json())
        .contains("expired");
  }

  private void tellEngine(String text) {
    assertThat(control.send(text(toUser("engine"), text)).status()).isEqualTo(202);
  }
}
