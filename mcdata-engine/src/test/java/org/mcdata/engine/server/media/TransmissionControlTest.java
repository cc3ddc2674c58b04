package org.mcdata.engine.server.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Caller;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;

class TransmissionControlTest extends MediaTest {
  private static final Target CONTROL = toUser("control");

  @Test
  void theQueueGoesByUrgencyThenPriorityThenAge() {
    room = new Room(new TestSite().service("'capacity': 1").user("ladder", "'priority': 9"));
    member("control");
    Caller.End running = member("control2").session(CONTROL, Urgency.NORMAL);
    Caller engine = member("engine");
    Map<String, Caller.End> waiting = new LinkedHashMap<>();
    waiting.put("old", engine.session(CONTROL, Urgency.NORMAL));
    waiting.put("young", engine.session(CONTROL, Urgency.NORMAL));
    waiting.put("high", member("ladder").session(CONTROL, Urgency.NORMAL));
    waiting.put(
        "peril",
        new Caller(room, room.radio("engine")).session(toGroup("rail"), Urgency.IMMINENT_PERIL));
    assertThat(engine.radio.provisionals).containsExactly(100, 182, 100, 182);

    for (String next : List.of("peril", "high", "old", "young")) {
      running.request("BYE", Headers.NONE);
      running = waiting.remove(next);
      assertThat(running.answer).as(next).isCompletedWithValueMatching(SipResponse::isSuccess);
      assertThat(waiting.values()).noneMatch(call -> call.answer.isDone());
    }
  }

  @Test
  void anEmergencyTakesThePlaceOfTheLeastAndStartsEvenIfAllAreEmergencies() {
    room = new Room(new TestSite().service("'capacity': 2").user("ladder", "'priority': 9"));
    member("control");
    Caller.End low = member("engine").session(CONTROL, Urgency.NORMAL);
    Caller.End high = member("ladder").session(CONTROL, Urgency.NORMAL);
    Caller medic = member("medic");

    Caller.End first = medic.session(CONTROL, Urgency.EMERGENCY);
    assertThat(low.bye()).contains("pre-empted by an emergency");
    assertThat(high.bye()).isEmpty();
    medic.session(CONTROL, Urgency.EMERGENCY);

    assertThat(medic.session(CONTROL, Urgency.EMERGENCY).answer.join().status()).isEqualTo(200);
    assertThat(first.bye()).isEmpty();
  }

  @Test
  void aQueuedRequestCanBeCancelledOrReleasedAndIsRefusedInTheEnd() {
    room =
        new Room(
            new TestSite().service("'queueSeconds': 20").group("ops", "'maxTransmissions': 1"));
    Caller engine = member("engine");
    member("ladder").session(OPS, Urgency.NORMAL);
    engine.stream(fileOffer(OPS, 10), 0);
    engine.radio.cancelLastInvite();
    room.pass(Duration.ofSeconds(1));
    Caller.End released = engine.stream(fileOffer(OPS, 10), 0);

    assertThat(act("control", ReleaseAction.warn("x", false)).json()).contains("cannot_be_warned");
    act("control", ReleaseAction.release("not now"));
    Caller.End forgotten = engine.stream(fileOffer(OPS, 10), 0);
    room.pass(Duration.ofSeconds(21));

    assertThat(List.of(released, forgotten))
        .map(call -> call.answer.join().refusal())
        .containsExactly(Refusal.RELEASED, Refusal.NO_CAPACITY);
    assertThat(communications())
        .filteredOn(known -> known.phase() != Communication.Phase.ENDED)
        .hasSize(1);
  }

  @Test
  void twoWhoHaveQueuedForAGroupsSessionEndUpInOne() {
    room = new Room(new TestSite().service("'capacity': 2"));
    Caller control = member("control");
    List<Caller.End> running =
        List.of(control.session(CONTROL, Urgency.NORMAL), control.session(CONTROL, Urgency.NORMAL));
    List<Caller.End> waiting =
        Stream.of(member("engine"), member("ladder"))
            .map(crew -> crew.session(OPS, Urgency.NORMAL))
            .toList();

    running.forEach(call -> call.request("BYE", Headers.NONE));

    assertThat(waiting).allMatch(call -> call.answer.join().isSuccess());
    assertThat(communications())
        .filteredOn(known -> known.phase() == Communication.Phase.ACTIVE)
        .singleElement()
        .matches(session -> session.participants().size() == 3);
  }

  @Test
  void eachControlIndicationIsGiven() {
    room =
        new Room(
            new TestSite()
                .service("'extensionPolicy': 'reject', 'maxFileBytes': 9000")
                .user("medic", "'permissions': {'transmit': false}")
                .user(
                    "engine", "'maxGroupBytes': 8000, 'maxGroupSeconds': 10, 'maxTransactions': 1")
                .group("ops", "'maxFileBytes': 7000"));
    Caller engine = member("engine");
    Caller.End alone = engine.session(OPS, Urgency.NORMAL);
    Caller medic = member("medic");

    assertThat(
            List.of(
                alone,
                medic.session(OPS, Urgency.NORMAL),
                engine.stream(fileOffer(OPS, 8_001), 0),
                engine.stream(fileOffer(OPS, 7_001), 0),
                engine.stream(fileOffer(toUser("medic"), 9_001), 0),
                engine.stream(fileOffer(OPS, 7_000), 125)))
        .map(call -> call.answer.join().refusal())
        .containsExactly(
            Refusal.NOBODY_AFFILIATED,
            Refusal.MAY_NOT_TRANSMIT,
            Refusal.OVER_MEMBER_LIMIT,
            Refusal.OVER_GROUP_FILE_LIMIT,
            Refusal.OVER_FILE_LIMIT,
            Refusal.OVER_TIME_LIMIT);
    assertThat(engine.stream(fileOffer(OPS, 7_000), 1_000).answer.join().status()).isEqualTo(200);
    assertThat(engine.session(OPS, Urgency.NORMAL).answer.join().refusal())
        .isEqualTo(Refusal.TOO_MANY_TRANSACTIONS);
    assertThat(engine.session(OPS, Urgency.EMERGENCY).answer.join().status()).isEqualTo(200);
  }
}
