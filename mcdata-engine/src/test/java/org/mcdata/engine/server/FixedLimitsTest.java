package org.mcdata.engine.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toUser;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.api.AdminDocuments;
import org.mcdata.engine.wire.api.FieldDocuments;
import org.mcdata.engine.wire.nms.NmsPaths;
import org.mcdata.engine.wire.xml.LocationDocument;
import org.mcdata.engine.wire.xml.ResourceList;
import org.mcdata.engine.wire.xml.XcapDiff;

/** The manual's limits on how much may go on at once, each filled and then passed by one. */
class FixedLimitsTest {
  private final Room room = new Room();
  private final String token = room.tokenOf("control");

  @Test
  void apiCalls() {
    assertOnlyTheLastIsSlowed(500, 200, () -> call("GET", "/api/v1/alarms"));
  }

  @Test
  void eventStreams() {
    assertOnlyTheLastIsSlowed(100, 101, () -> call("GET", "/api/v1/events"));
  }

  @Test
  void callsOnStores() {
    assertOnlyTheLastIsSlowed(
        16,
        200,
        () ->
            call("POST", NmsPaths.account(id("control")) + "/objects/operations/search")
                .carrying("{\"selectionCriteria\": {}}"));
  }

  @Test
  void queriesForTracks() {
    var query =
        new FieldDocuments.TrackQuery(
            Set.of(id("engine")), room.now().minusSeconds(60), room.now());
    assertOnlyTheLastIsSlowed(8, 200, () -> call("POST", "/api/v1/tracks").carrying(query));
  }

  @Test
  void changesOfTheSite() {
    String admin = room.tokenOf("admin");
    assertOnlyTheLastIsSlowed(
        8, 0, () -> new WebCall("POST", AdminDocuments.CHANGES_PATH).bearing(admin));
  }

  @Test
  void downloads() {
    WebCall upload = room.call(call("POST", "/files"));
    upload.transfer.upload.write(0, Bytes.utf8("a plan"));
    upload.transfer.whole.complete(true);
    room.pass(Duration.ZERO);
    String url = upload.transfer.answer.required("Location");

    assertOnlyTheLastIsSlowed(32, 200, () -> call("GET", URI.create(url).getPath()));
  }

  @Test
  void usersAskedForTheirPositions() {
    Radio control = room.radio("control");

    assertThat(Stream.of(1_000, 1_001))
        .map(count -> new ResourceList(null, names(count).map(TestSite::id).toList()).toPart())
        .map(
            users ->
                control
                    .send(control.message(new LocationDocument.Request("1").toPart(), users))
                    .refusal())
        .containsExactly(Refusal.UNKNOWN_USER, Refusal.TOO_LARGE);
  }

  @Test
  void documentsAndSubscriptionsOfXcap() {
    Radio engine = room.radio("engine");
    IntFunction<Integer> subscribe =
        count ->
            engine
                .send(
                    engine
                        .event("SUBSCRIBE", XcapDiff.EVENT, 600)
                        .with(Body.of(XcapDiff.asking(names(count).toList()))))
                .status();
    assertThat(subscribe.apply(1_001)).isEqualTo(413);

    IntStream.range(0, 9).forEach(number -> assertThat(subscribe.apply(1_000)).isEqualTo(200));

    assertThat(engine.received)
        .filteredOn(
            notice -> notice.headers().required("Subscription-State").startsWith("terminated"))
        .map(notice -> notice.headers().required("Call-ID"))
        .containsExactly(engine.received.get(0).headers().required("Call-ID"));
  }

  @Test
  void requestsThatWaitForCapacity() {
    TestSite site = new TestSite().service("'capacity': 1");
    names(6).forEach(name -> site.user(name, "'maxTransactions': 200"));
    room.restart(site);
    new Caller(room, room.radio("control"));
    List<Caller> crews = names(6).map(name -> new Caller(room, room.radio(name))).toList();

    List<Caller.End> calls =
        IntStream.range(0, 1_002)
            .mapToObj(number -> crews.get(number % 6).session(toUser("control"), Urgency.NORMAL))
            .toList();

    assertThat(calls.subList(1, 1_001)).noneMatch(call -> call.answer.isDone());
    assertThat(calls.get(1_001).answer.getNow(null).refusal()).isEqualTo(Refusal.NO_CAPACITY);
    assertThat(crews.get(0).session(toUser("control"), Urgency.EMERGENCY).answer)
        .isCompletedWithValueMatching(SipResponse::isSuccess);
  }

  @Test
  void emergencyRequestsThatWaitTheirTurn() {
    Radio engine = room.radio("engine", "ops");
    room.stallDisk(true);

    List<Integer> answers =
        Stream.generate(
                () ->
                    engine.send(Radio.text(toUser("control"), "Mayday").marked(Urgency.EMERGENCY)))
            .limit(8 + 10_001)
            .map(answer -> answer == null ? 0 : answer.status())
            .toList();

    assertThat(answers.subList(0, 8 + 10_000)).containsOnly(0);
    assertThat(answers).endsWith(503);
  }

  private void assertOnlyTheLastIsSlowed(int limit, int status, Supplier<WebCall> call) {
    List<Integer> statuses = room.callAtOnce(limit + 1, call);

    assertThat(statuses.subList(0, limit)).containsOnly(status);
    assertThat(statuses).endsWith(429);
  }

  private WebCall call(String method, String path) {
    return new WebCall(method, path).bearing(token);
  }

  private static Stream<String> names(int count) {
    return IntStream.range(0, count).mapToObj(number -> "unit" + number);
  }
}
