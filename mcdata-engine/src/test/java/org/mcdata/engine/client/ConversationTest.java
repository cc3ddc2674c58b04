package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.model.DispositionRequest.DELIVERY;
import static org.mcdata.engine.model.DispositionRequest.DELIVERY_AND_READ;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.server.TestSite;

class ConversationTest extends LoopbackTest {
  @ParameterizedTest
  @EnumSource(ClientSettings.Transport.class)
  void everyKindOfPayloadArrivesIntactAndIsReportedOn(ClientSettings.Transport transport) {
    start(new TestSite());
    Crew control = connect(settings("control").withTransport(transport)).ready();
    Crew engine = connect(settings("engine").withTransport(transport)).ready();
    byte[] octets = new byte[256];
    IntStream.range(0, 256).forEach(n -> octets[n] = (byte) n);
    List<Payload> payloads =
        List.of(
            new Payload.Text("Süd 集合 إسعاف 🚒"),
            new Payload.Binary(Bytes.of(octets)),
            new Payload.Hyperlink("https://fire.example/?a=<b>"),
            new Payload.Location(new Position(-45, 90)));
    Sds sds = control.client.compose(toGroup("ops"), payloads).asking(DELIVERY_AND_READ);

    assertThat(control.client.send(sds).join()).isEqualTo(new Outcome.Accepted());

    eventually(
        () ->
            assertThat(control.reports)
                .extracting(Report::disposition)
                .containsExactly(Disposition.DELIVERED));
    assertThat(engine.messages).containsExactly(new ReceivedSds(id("control"), sds));
    engine.client.markRead(engine.messages.get(0));
    eventually(
        () ->
            assertThat(control.reports).extracting(Report::disposition).endsWith(Disposition.READ));
    assertThat(control.client.recipientsOf(sds.messageId()).join())
        .contains(List.of(new Recipient(id("engine"), true, DeliveryState.READ)));
    assertThat(engine.client.compose(toGroup("ops"), payloads).conversationId())
        .isEqualTo(sds.conversationId());
  }

  @Test
  void aGroupOf250AllReportDeliveryByName() {
    List<String> names = IntStream.range(0, 250).mapToObj(n -> "unit" + n).toList();
    TestSite site =
        new TestSite()
            .group(
                "crowd",
                "",
                Stream.concat(names.stream(), Stream.of("control")).toArray(String[]::new));
    names.forEach(name -> site.user(name, ""));
    start(site);
    List<Crew> radios = names.stream().map(name -> connect(settings(name))).toList();
    radios.forEach(Crew::ready);
    Crew control = crew("control");

    control.client.send(text(toGroup("crowd"), "Roll call").asking(DELIVERY));

    eventually(
        () ->
            assertThat(control.reports)
                .extracting(report -> report.recipient().name())
                .containsExactlyInAnyOrderElementsOf(names));
    assertThat(control.reports).extracting(Report::disposition).containsOnly(Disposition.DELIVERED);
  }

  @Test
  void aMessageForAnApplicationGoesToItsHandlerAndIsNeverShown() {
    start(new TestSite());
    ApplicationId telemetry = new ApplicationId.Named("pump", false);
    List<String> handled = new CopyOnWriteArrayList<>();
    Crew engine =
        connect(
                settings("engine")
                    .withApplication(telemetry, message -> handled.add(message.sds().text())))
            .ready();
    Crew control = crew("control");

    control.client.send(text(toUser("engine"), "8 bar").forApplication(telemetry));
    control.client.send(
        text(toUser("engine"), "unknown").forApplication(new ApplicationId.Numbered(7)));
    control.say(toUser("engine"), "for the crew");

    eventually(() -> assertThat(engine.texts()).containsExactly("for the crew"));
    assertThat(handled).containsExactly("8 bar");
  }

  @Test
  void aRefusalIsFinalAndTheNextMessageStillGoes() {
    start(new TestSite().service("'maxSdsBytes': 1000"));
    Crew control = crew("control");

    CompletableFuture<Outcome> tooLong = control.say(toUser("engine"), "x".repeat(1_001));
    CompletableFuture<Outcome> unencodable = control.say(toUser("engine"), "x".repeat(70_000));

    assertThat(control.say(toUser("engine"), "short").join()).isEqualTo(new Outcome.Accepted());
    assertThat(List.of(tooLong, unencodable))
        .map(outcome -> ((Outcome.Refused) outcome.join()).reason())
        .containsExactly(Refusal.OVER_SDS_LIMIT, Refusal.TOO_LARGE);
  }

  @Test
  void aMessageThatTheProgramCouldNotKeepComesAgain() {
    start(new TestSite());
    Crew engine = crew("engine");
    engine.beforeKeeping =
        () -> {
          engine.beforeKeeping = () -> {};
          throw new Problem("The disk is full.");
        };

    crew("control").say(toUser("engine"), "do not lose this");

    eventually(() -> assertThat(engine.texts()).containsExactly("do not lose this"));
  }

  @Test
  void aDispatcherSeesACrewComeLeaveAGroupAndGo() {
    start(new TestSite());
    Crew control = connect(settings("control").withEvents()).ready();
    Crew engine = crew("engine");
    assertThat(engine.groups).containsExactlyInAnyOrder(id("ops"), id("rail"));

    assertThat(engine.client.leave(id("rail")).join()).containsExactly(id("ops"));
    assertThat(engine.client.affiliate(id("nowhere")).join()).containsExactly(id("ops"));
    eventually(
        () ->
            assertThat(control.presence)
                .containsValue(new Presence(id("engine"), true, Set.of(id("ops")))));

    engine.client.close();
    eventually(
        () ->
            assertThat(control.presence)
                .containsValue(new Presence(id("engine"), false, Set.of(id("ops")))));
  }
}
