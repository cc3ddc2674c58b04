package org.mcdata.engine.server.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.toUser;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.msrp.Outgoing;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Caller;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.api.StateChange;
import org.mcdata.engine.wire.binary.CommunicationRelease;
import org.mcdata.engine.wire.binary.FdNetworkNotification;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.ReleaseStep;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

class ConferenceTest extends MediaTest {
  private static final McDataInfo END_EMERGENCY = McDataInfo.EMPTY.with(InfoField.EMERGENCY, false);

  @Test
  void aMessageInASessionIsStoredBeforeItsAnswerAndOutlivesACrash() {
    Caller ladder = member("ladder");
    Caller.End session = member("engine").session(OPS, Urgency.NORMAL);
    ladder.stalled = true;
    room.stallDisk(true);
    assertThat(session.send(text(OPS, "unsure"))).isNull();
    room.stallDisk(false);
    assertThat(session.send(text(OPS, "sure")).status()).isEqualTo(200);

    room.restart();

    assertThat(room.radio("ladder").texts()).containsExactly("unsure", "sure");
  }

  @Test
  void aRadioThatCannotTakeASessionGetsItsMessagesAndOneThatDeclinesDoesNot() {
    Caller ladder = member("ladder");
    Caller medic = member("medic");
    Caller control = member("control");
    ladder.invitations = SipResponse.of(405);
    medic.invitations = SipResponse.of(Refusal.DECLINED);

    member("engine").session(OPS, Urgency.NORMAL).send(text(OPS, "Hydrant 7 is dry"));

    assertThat(control.last().received).hasSize(1);
    assertThat(ladder.radio.texts()).containsExactly("Hydrant 7 is dry");
    assertThat(List.of(control, medic)).allMatch(radio -> radio.radio.texts().isEmpty());
  }

  @Test
  void aStalledRecipientOfAFileHoldsUpNobodyAndIsOfferedItByHttp() {
    Caller ladder = member("ladder");
    Caller medic = member("medic");
    Caller.End sending = member("engine").stream(fileOffer(OPS, 3_000_000), 0);
    ladder.stalled = true;

    SipResponse answer =
        sending.send(Outgoing.of(new Part(MediaTypes.FILE, Bytes.of(new byte[3_000_000])))).join();

    assertThat(answer.status()).isEqualTo(200);
    assertThat(medic.last().received.get(0).content().size()).isEqualTo(3_000_000);
    assertThat(medic.last().bye()).contains("transmission succeeded");
    assertThat(act("control", ReleaseAction.warn("x", false)).json()).contains("cannot_be_warned");
    room.pass(Duration.ofSeconds(32));
    assertThat(ladder.radio.signalling(FdSignalling.class))
        .singleElement()
        .matches(offer -> offer.url().orElseThrow().startsWith("http://127.0.0.1:8080/files/"));
    assertThat(medic.radio.signalling(FdSignalling.class)).isEmpty();
  }

  @Test
  void aFileThatACrashCutsOffOnItsWayOutIsOfferedAfterwards() {
    Caller ladder = member("ladder");
    Caller.End sending = member("engine").stream(fileOffer(OPS, 100), 0);
    ladder.stalled = true;
    sending.send(Outgoing.of(new Part(MediaTypes.FILE, Bytes.of(new byte[100]))));

    room.restart();

    assertThat(room.radio("ladder").signalling(FdSignalling.class)).hasSize(1);
  }

  @Test
  void aByeThatOvertakesTheLastOfAFileDoesNotLoseIt() {
    Caller ladder = member("ladder");
    Caller.End sending = member("engine").stream(fileOffer(OPS, 100), 0);
    CompletableFuture<Void> rest = sending.sendPart(MediaTypes.FILE, 10, 100);

    sending.request("BYE", Headers.NONE);
    room.pass(Duration.ofSeconds(2));
    rest.complete(null);
    room.pass(Duration.ofSeconds(2));

    assertThat(ladder.last().received).hasSize(1);
    assertThat(room.inProgress()).isZero();
  }

  @Test
  void stalledMediaHoldUpNoEmergencyMessage() {
    Caller control = member("control");
    Caller.End session = member("engine").session(toUser("control"), Urgency.EMERGENCY);
    control.stalled = true;

    session.send(text(OPS, "x".repeat(3_000)));
    session.send(text(OPS, "In the session"));
    room.radio("medic").send(text(toUser("control"), "By itself").marked(Urgency.EMERGENCY));
    room.pass(Duration.ofSeconds(4));

    assertThat(control.radio.texts()).containsExactly("By itself", "In the session");
  }

  @Test
  void halvesThatComeApartArePairedInOrder() {
    Caller ladder = member("ladder");
    ladder.invitations = SipResponse.of(405);
    member("medic");
    Caller.End session = member("engine").session(OPS, Urgency.NORMAL);
    List<Sds> sent = Stream.of("a", "b", "c").map(words -> text(OPS, words)).toList();
    List<Part> halves =
        sent.stream()
            .flatMap(sds -> SdsRequests.content(sds, SdsSignalling.of(sds)).stream())
            .toList();

    IntStream.of(0, 2, 1, 3, 5, 4).forEach(half -> session.send(Outgoing.of(halves.get(half))));

    assertThat(ladder.radio.texts()).containsExactly("a", "b", "c");
    assertThat(ladder.radio.signalling(SdsSignalling.class))
        .map(SdsSignalling::messageId)
        .isEqualTo(sent.stream().map(Sds::messageId).toList());
  }

  @Test
  void aMessageThatWouldReachNobodyIsRefused() {
    Caller ladder = member("ladder");
    Caller.End session = member("engine").session(OPS, Urgency.NORMAL);
    ladder.last().request("BYE", Headers.NONE);

    assertThat(session.send(text(OPS, "Anyone?")).refusal()).isEqualTo(Refusal.NOBODY_AFFILIATED);
  }

  @Test
  void aFileWithTheWrongHashReachesNobodyWhole() {
    Caller ladder = member("ladder");
    Payload.File lying =
        Payload.File.of("plan.pdf", "application/pdf", 0)
            .measured(100, "sha-1:" + "00:".repeat(19) + "00");
    Caller.End sending = member("engine").stream(Sds.of(OPS, room.now(), List.of(lying)), 0);

    assertThat(
            sending
                .send(Outgoing.of(new Part(MediaTypes.FILE, Bytes.of(new byte[100]))))
                .join()
                .refusal())
        .isEqualTo(Refusal.WRONG_HASH);

    assertThat(ladder.last().received).isEmpty();
    assertThat(room.storage().fileBodies().bodies()).isEmpty();
    room.pass(Duration.ofMinutes(5));
    assertThat(ladder.radio.signalling(FdNetworkNotification.class)).hasSize(1);
  }

  @Test
  void anUpgradeReachesEveryLegAndItsCancellationWaitsForACrewInAnEmergency() {
    Caller control = member("control");
    Caller medic = member("medic");
    Caller.End session = member("engine").session(OPS, Urgency.IMMINENT_PERIL);
    assertThat(
            medic
                .last()
                .change(
                    McDataInfo.EMPTY.with(InfoField.EMERGENCY, true).with(InfoField.ALERT, true))
                .status())
        .isEqualTo(200);
    assertThat(marksOf(session)).containsExactly(Urgency.EMERGENCY);
    assertThat(session.heard("INVITE").get(0).headers().first("Resource-Priority"))
        .contains("mcpttp.15");
    assertThat(session.change(McDataInfo.EMPTY.with(InfoField.IMMINENT_PERIL, true)).cause())
        .startsWith("149");
    CompletableFuture<Void> rest = medic.last().sendPart("text/plain", 5, 10);

    SipResponse refused = control.last().change(END_EMERGENCY);
    assertThat(refused.refusal()).isEqualTo(Refusal.STILL_TRANSMITTING);
    assertThat(McDataInfo.in(refused.body()).get(InfoField.EMERGENCY)).contains(true);
    rest.complete(null);
    room.pass(Duration.ofSeconds(1));
    assertThat(session.change(END_EMERGENCY).refusal()).isEqualTo(Refusal.MAY_NOT_END_STATE);
    assertThat(control.last().change(END_EMERGENCY).status()).isEqualTo(200);

    assertThat(marksOf(session)).containsExactly(Urgency.EMERGENCY, Urgency.NORMAL);
    assertThat(session.heard("INFO"))
        .as("the true state, after what was granted in part")
        .hasSize(1);
    assertThat(communication().urgency()).isEqualTo(Urgency.NORMAL);
  }

  @Test
  void anEmergencyFileRaisesItsAlertAndKeepsTheGroupsStateUntilItIsSent() {
    Caller control = new Caller(room, room.radio("control"));
    Caller.End sending =
        new Caller(room, room.radio("medic")).stream(fileOffer(OPS, 10).withAlert(), 0);
    CompletableFuture<Void> rest = sending.sendPart(MediaTypes.FILE, 5, 10);
    Supplier<Integer> ending =
        () ->
            room.post(
                    "control",
                    "/api/v1/group-states/sip:ops@fire.example",
                    new StateChange(Urgency.NORMAL, "all clear"))
                .status;

    assertThat(
            ((Event.AlarmsChanged) room.get("control", "/api/v1/alarms").as(Event.class)).alarms())
        .singleElement()
        .matches(Alarm::isOutstandingAlert);
    assertThat(ending.get()).isEqualTo(403);
    rest.complete(null);
    room.pass(Duration.ZERO);

    assertThat(control.last().received).hasSize(1);
    assertThat(ending.get()).isEqualTo(200);
  }

  @Test
  void theSessionTimerFreesTheSessionOfARadioThatHasVanished() {
    Caller ladder = member("ladder");
    Caller engine = new Caller(room, room.overUdp("engine").signIn());
    Caller.End session = engine.session(toUser("ladder"), Urgency.NORMAL);
    room.pass(Duration.ofSeconds(100));
    assertThat(session.heard("INVITE")).hasSize(1);
    assertThat(
            session
                .request(
                    "UPDATE", Headers.NONE.plus("Supported", "timer").plus("Session-Expires", 10))
                .status())
        .isEqualTo(422);
    assertThat(
            session
                .request(
                    "UPDATE", Headers.NONE.plus("Supported", "timer").plus("Session-Expires", 90))
                .headers()
                .first("Session-Expires"))
        .contains("90;refresher=uac");

    room.pass(Duration.ofSeconds(59));
    assertThat(ladder.last().bye()).isEmpty();
    room.pass(Duration.ofSeconds(1));

    assertThat(ladder.last().bye()).isPresent();
    assertThat(room.inProgress()).isZero();
  }

  @Test
  void aThousandCommunicationsThatEndInEveryWayLeaveNoCallTimerOrFile() {
    room =
        new Room(
            new TestSite()
                .service(
                    "'extensionWaitSeconds': 1, 'timeToLiveSeconds': 60, 'fileAvailabilitySeconds': 60"));
    int timers = room.clock().timers();
    Caller engine = member("engine");
    Caller ladder = member("ladder");
    List<Consumer<Caller.End>> endings =
        List.of(
            call -> call.request("BYE", Headers.NONE),
            call -> ladder.last().request("BYE", Headers.NONE),
            call ->
                call.request(
                    "INFO",
                    Headers.NONE,
                    new CommunicationRelease(ReleaseStep.RELEASE, false).toPart()),
            call -> act("control", ReleaseAction.warn("capacity", true)),
            call -> call.media.close(),
            call -> ladder.last().media.close(),
            call -> engine.radio.cancelLastInvite());
    List<SipResponse> answers =
        Arrays.asList(
            SipResponse.OK,
            SipResponse.OK,
            SipResponse.of(Refusal.DECLINED),
            SipResponse.of(500),
            null);
    for (int i = 0; i < 1_000; i++) {
      ladder.invitations = answers.get(i % answers.size());
      Target to = toUser("ladder");
      Caller.End call =
          switch (i % 3) {
            case 0 -> engine.session(to, Urgency.NORMAL);
            case 1 ->
                engine.call(
                    RequestType.SDS,
                    to,
                    McDataInfo.EMPTY,
                    MsrpMedia.ofMessages(MsrpMedia.Direction.SENDONLY));
            default -> engine.stream(fileOffer(to, 10), 0);
          };
      call.sendPart(MediaTypes.FILE, 5, 10);
      endings.get(i % endings.size()).accept(call);
      room.pass(Duration.ofSeconds(20));
      List.of(engine, ladder).forEach(radio -> radio.radio.received.clear());
    }
    room.pass(Duration.ofMinutes(10));

    assertThat(room.inProgress()).isZero();
    assertThat(room.clock().timers()).isEqualTo(timers);
    assertThat(room.storage().fileBodies().bodies()).isEmpty();
  }

  private static List<Urgency> marksOf(Caller.End call) {
    return call.heard("INVITE").stream()
        .map(change -> Indications.in(McDataInfo.in(change.body())).urgency())
        .toList();
  }
}
