package org.mcdata.engine.client.offnetwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.binary.Datagram;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.OffNetworkAlert;
import org.mcdata.engine.wire.binary.OffNetworkNotification;
import org.mcdata.engine.wire.binary.OffNetworkSds;

class OffNetworkMessageTest {
  private final Mesh mesh =
      new Mesh(new TestSite().user("medic", "'permissions': {'transmit': false}"));
  private final Mesh.Device control = mesh.device("control");
  private final Mesh.Device engine = mesh.device("engine");

  @Test
  void aGroupMessageGoesFiveTimesAndIsShownOnceAsUnverified() {
    Instant start = mesh.clock.instant();
    Sds sds = control.text(toGroup("ops"), "Use hydrant 9");
    CompletableFuture<Outcome> outcome = control.station.send(sds);
    mesh.seconds(20);

    assertThat(outcome).isCompletedWithValue(new Outcome.Accepted());
    assertThat(mesh.sent(OffNetworkSds.class))
        .allMatch(sent -> sent.to().equals(Mesh.OPS))
        .extracting(sent -> Duration.between(start, sent.at()).toMillis())
        .containsExactly(0L, 40L, 80L, 120L, 160L);
    assertThat(engine.messages).containsExactly(new ReceivedSds(id("control"), sds, true));
    assertThat(engine.reach.count(Reach.Drop.REPEATED)).isEqualTo(4);
    assertThat(control.messages).isEmpty();
    assertThat(engine.text(toGroup("ops"), "Will do").conversationId())
        .isEqualTo(sds.conversationId());
  }

  @Test
  void aStatusMeansWhatItsGroupSays() {
    engine.station.send(
        engine.station.compose(toGroup("ops"), List.of(Payload.EnhancedStatus.of(3))));
    mesh.seconds(1);

    Status onScene = new Status(3, "On scene", false);
    assertThat(
            control
                .messages
                .get(0)
                .sds()
                .statusAmong(List.of(new Status(2, "Mobile", false), onScene)))
        .contains(onScene);
  }

  @Test
  void readingWithinTfs3MakesOneReportAndLaterTwo() {
    control.station.send(
        control.text(toGroup("ops"), "quick").asking(DispositionRequest.DELIVERY_AND_READ));
    mesh.pass(Duration.ofMillis(100));
    engine.station.markRead(engine.messages.get(0));
    control.station.send(
        control.text(toUser("engine"), "slow").asking(DispositionRequest.DELIVERY_AND_READ));
    mesh.seconds(2);
    engine.station.markRead(engine.messages.get(1));
    mesh.seconds(1);

    assertThat(control.reports)
        .allMatch(report -> report.recipient().equals(id("engine")))
        .extracting(Report::disposition)
        .containsExactly(Disposition.DELIVERED_AND_READ, Disposition.DELIVERED, Disposition.READ);
  }

  @Test
  void aDirectMessageWaitsForItsRecipientAndHoldsUpNoOther() {
    CompletableFuture<Outcome> outcome =
        control.station.send(control.text(toUser("ladder"), "later"));
    control.station.send(control.text(toUser("engine"), "now"));
    mesh.seconds(60);
    assertThat(outcome).isNotDone();
    assertThat(engine.texts()).containsExactly("now");

    assertThat(mesh.device("ladder").texts()).containsExactly("later");
    assertThat(outcome).isCompleted();
  }

  @Test
  void aDirectMessageIsSentAgainUntilItIsReportedAsKept() {
    engine.inRange = false;
    control.station.send(
        control.text(toUser("engine"), "Turn back").asking(DispositionRequest.DELIVERY));
    mesh.seconds(60);
    assertThat(control.reach.users()).isEmpty();
    engine.inRange = true;
    engine.diskFull = true;
    mesh.seconds(20);
    assertThat(control.reach.users()).containsExactly(id("engine"));
    assertThat(control.reports).isEmpty();

    engine.diskFull = false;
    mesh.seconds(10);
    int copies = mesh.sent(OffNetworkSds.class).size();
    mesh.seconds(60);

    assertThat(engine.texts()).containsExactly("Turn back");
    assertThat(control.reports).hasSize(1);
    assertThat(mesh.sent(OffNetworkSds.class)).hasSize(copies);
  }

  @Test
  void aCallForHelpGoesOnUntilSomeoneHasItAndIsTakenFromANewcomer() {
    control.inRange = false;
    engine.station.send(
        engine
            .text(toGroup("ops"), "Trapped")
            .marked(Urgency.EMERGENCY)
            .asking(DispositionRequest.DELIVERY));
    mesh.seconds(60);
    control.inRange = true;
    mesh.seconds(6);
    mesh.inject(Mesh.from("newcomer", engine.text(toGroup("ops"), "Lost")), "192.0.2.99");
    mesh.seconds(1);

    assertThat(control.texts()).containsExactly("Trapped", "Lost");
  }

  @Test
  void mostOfAFloodIsNotEvenRead() {
    Bytes junk = Bytes.of(Arrays.copyOf(new byte[] {0x15, 0x07}, Datagram.MAX_BYTES));
    IntStream.range(0, 1_000).forEach(number -> mesh.inject(junk, "192.0.2.99"));
    mesh.inject(
        new OffNetworkAlert(OffNetworkAlert.Step.ALERT, id("ops"), id("ladder"), id("ladder"), null)
            .encode(),
        "192.0.2.99");
    mesh.seconds(1);

    assertThat(control.reach.count(Reach.Drop.FLOOD)).isEqualTo(616);
    assertThat(control.alerts).as("even from the same host").hasSize(1);
  }

  @Test
  void aFifthLostLeavesEachOnceAndInOrder() {
    mesh.lose(0.2, 7);
    List<String> texts = IntStream.range(0, 100).mapToObj(number -> "m" + number).toList();
    texts.forEach(text -> control.station.send(control.text(toGroup("ops"), text)));
    control.station.send(control.text(toGroup("ops"), "Get out").marked(Urgency.EMERGENCY));
    mesh.seconds(30);

    assertThat(engine.texts().indexOf("Get out")).isLessThan(3);
    assertThat(engine.texts().stream().filter(text -> text.startsWith("m")))
        .containsExactlyElementsOf(texts);
  }

  @Test
  void whatTheProfileForbidsIsRefusedAndTheLimitIsNamed() {
    Mesh.Device medic = mesh.device("medic");
    List<CompletableFuture<Outcome>> outcomes =
        List.of(
            control.station.send(control.text(toGroup("ops"), "x".repeat(1_001))),
            control.station.send(control.text(toGroup("rail"), "no address")),
            medic.station.send(medic.text(toGroup("ops"), "barred")));
    mesh.seconds(1);

    assertThat(outcomes)
        .extracting(CompletableFuture::join)
        .containsExactly(
            new Outcome.Refused(
                Refusal.TOO_LARGE_OFF_NETWORK,
                "it has 1001 bytes, and the limit off-network is 1000"),
            Outcomes.refused(Refusal.NOT_OFF_NETWORK),
            Outcomes.refused(Refusal.MAY_NOT_TRANSMIT));
    assertThat(mesh.sent(OffNetworkSds.class)).isEmpty();
  }

  @Test
  void badDatagramsAreDroppedAndCounted() {
    Sds sds = control.text(toGroup("ops"), "hello");
    byte[] good = Mesh.from("ladder", sds).toArray();
    mesh.inject(Bytes.of(good, 0, good.length - 1), "192.0.2.99");
    mesh.inject(Bytes.EMPTY, "192.0.2.99");
    mesh.inject(Bytes.of(Arrays.copyOf(good, 9_000)), "192.0.2.99");
    mesh.inject(Mesh.from("patrol", sds), "192.0.2.99");
    mesh.inject(
        Mesh.from("ladder", control.text(toUser("control"), "not for the engine")), "192.0.2.99");
    mesh.inject(
        new OffNetworkNotification(
                new DispositionNotification(
                    Disposition.READ,
                    sds.sentAt(),
                    sds.conversationId(),
                    sds.messageId(),
                    null,
                    id("ladder")))
            .encode(),
        "192.0.2.99");
    mesh.seconds(1);

    assertThat(engine.messages).isEmpty();
    assertThat(engine.reports).as("on a message that it never sent").isEmpty();
    assertThat(engine.reach.dropped())
        .isEqualTo(
            Map.of(Reach.Drop.MALFORMED, 2L, Reach.Drop.OVERSIZED, 1L, Reach.Drop.REFUSED, 3L));
  }

  @Test
  void anotherVendorsRadioIsKnownByItsMessageAndAnsweredOnTheStandardPort() {
    mesh.inject(
        Mesh.from(
            "ladder", control.text(toGroup("ops"), "here").asking(DispositionRequest.DELIVERY)),
        "192.0.2.99");
    mesh.seconds(60);
    control.station.send(control.text(toUser("ladder"), "Good"));
    mesh.seconds(1);

    assertThat(
            Stream.concat(
                mesh.sent(OffNetworkNotification.class).stream(),
                mesh.sent(OffNetworkSds.class).stream()))
        .hasSize(15)
        .allMatch(sent -> sent.to().equals(new InetSocketAddress("192.0.2.99", 8809)));
  }

  @Test
  void aFloodIsBoundedAndHidesNeitherAnAlertNorAnotherSender() {
    for (int number = 0; number < 5_000; number++) {
      mesh.inject(Mesh.from("ladder", control.text(toGroup("ops"), "flood")), "192.0.2.99");
      mesh.inject(
          new OffNetworkAlert(
                  OffNetworkAlert.Step.ALERT,
                  id("ops"),
                  id("fake" + number),
                  id("fake" + number),
                  null)
              .encode(),
          "192.0.2.99");
    }
    engine.station.raiseAlert(null, null);
    engine.station.send(engine.text(toGroup("ops"), "Trapped"));
    mesh.seconds(1);

    assertThat(control.alerts)
        .hasSize(HeardAlerts.MAX_FROM_ONE_SOURCE + 1)
        .extracting(Alert::user)
        .contains(id("engine"));
    assertThat(control.texts()).hasSize(Arrivals.BURST + 1).contains("Trapped");
    assertThat(control.reach.count(Reach.Drop.FLOOD))
        .isEqualTo(10_000 - Arrivals.BURST - HeardAlerts.MAX_FROM_ONE_SOURCE);
  }
}
