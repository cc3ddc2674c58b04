package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toUser;

import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.TestSite;

class SessionFlowTest extends LoopbackTest {
  private static final String LONG = "é".repeat(20_000);

  @ParameterizedTest
  @EnumSource(ClientSettings.Transport.class)
  void aLargeMessageGoesOverMsrpInItsPlaceAndIsHeldForWhoeverIsAway(
      ClientSettings.Transport transport) {
    start(new TestSite());
    crew("ladder").client.close();
    Crew engine = connect(settings("engine").withTransport(transport)).ready();
    Crew medic = connect(settings("medic").withTransport(transport)).ready();

    engine.say(OPS, "before");
    engine.client.send(
        engine
            .client
            .compose(OPS, List.of(new Payload.Text(LONG), new Payload.Text(LONG)))
            .asking(DispositionRequest.DELIVERY));
    assertThat(engine.say(OPS, "after").join()).isEqualTo(ACCEPTED);

    Crew ladder = connect(settings("ladder").withTransport(transport)).ready();
    eventually(
        () ->
            assertThat(List.of(medic, ladder))
                .allSatisfy(
                    crew ->
                        assertThat(crew.texts())
                            .containsExactly("before", LONG + '\n' + LONG, "after")));
    eventually(
        () ->
            assertThat(engine.reported())
                .containsExactlyInAnyOrder("medic DELIVERED", "ladder DELIVERED"));
    awaitIdleServer();
  }

  @Test
  void aLargeMessageIsRefusedWithItsWarningCode() {
    start(new TestSite().service("'maxSdsBytes': 5000"));

    assertThat(refusalOf(crew("engine").say(toUser("medic"), LONG).join()))
        .isEqualTo(Refusal.OVER_SDS_LIMIT);
    awaitIdleServer();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGroupSessionCarriesMessagesAndReportsAndTakesInALatecomer(boolean preEstablished) {
    start(new TestSite().service("'aggregationSeconds': 0"));
    Function<String, Crew> member =
        name ->
            connect(preEstablished ? settings(name).withPreEstablishedSession() : settings(name))
                .ready();
    Crew control = console("control");
    Crew engine = member.apply("engine");
    Crew medic = member.apply("medic");

    assertThat(engine.client.sessions().open(OPS, Urgency.NORMAL, false).join())
        .isEqualTo(ACCEPTED);
    medic.session(DataSession.State.OPEN);
    Crew ladder = member.apply("ladder");
    ladder.session(DataSession.State.OPEN);
    ladder.client.send(
        ladder
            .client
            .compose(OPS, List.of(new Payload.Text("Arrived")))
            .asking(DispositionRequest.DELIVERY_AND_READ));

    assertThat(engine.message(0).from()).isEqualTo(id("ladder"));
    eventually(() -> assertThat(ladder.reported()).contains("engine DELIVERED", "medic DELIVERED"));
    eventually(
        () ->
            assertThat(
                    control
                        .sees(Communication.Kind.SESSION, Communication.Phase.ACTIVE)
                        .volume()
                        .bytes())
                .isEqualTo(7));

    medic.client.sessions().leave(OPS);
    eventually(
        () ->
            assertThat(
                    control
                        .sees(Communication.Kind.SESSION, Communication.Phase.ACTIVE)
                        .participants())
                .doesNotContain(id("medic")));
    engine.say(OPS, "Not for the medic").join();
    assertThat(medic.client.sessions().open(OPS, Urgency.NORMAL, false).join()).isEqualTo(ACCEPTED);
    engine.say(OPS, LONG).join();
    engine.client.sessions().leave(OPS);

    medic.session(DataSession.State.ENDED);
    assertThat(medic.texts()).containsExactly("Arrived", LONG);
    medic.client.markRead(medic.message(0));
    eventually(() -> assertThat(ladder.reported()).contains("medic READ"));
    assertThat(control.communications).hasSize(1);
    List.of(engine, medic, ladder).forEach(crew -> crew.client.close());
    awaitIdleServer();
  }

  @Test
  void aPreEstablishedSessionServesOneCommunicationAfterAnotherAndPassesOnRefusals() {
    start(new TestSite());
    Crew engine = connect(settings("engine").withPreEstablishedSession()).ready();
    Crew medic = connect(settings("medic").withPreEstablishedSession()).ready();

    assertThat(
            refusalOf(
                engine.client.sessions().open(toUser("ladder"), Urgency.NORMAL, false).join()))
        .isEqualTo(Refusal.UNREACHABLE);
    for (int i = 0; i < 10; i++) {
      engine.say(toUser("medic"), i + LONG);
      medic.say(toUser("engine"), i + LONG);
    }

    eventually(
        () ->
            assertThat(List.of(engine, medic))
                .allSatisfy(
                    crew ->
                        assertThat(crew.texts())
                            .map(text -> text.charAt(0) - '0')
                            .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9)));
    eventually(
        () ->
            assertThat(server.inProgress())
                .as("a call, its MSRP and its device, twice")
                .isEqualTo(6));
  }

  @Test
  void aOneToOneSessionIsUpgradedAndEndsWithEitherSide() {
    start(new TestSite());
    Crew control = console("control");
    Crew engine = crew("engine");
    Crew medic = crew("medic");
    engine.client.sessions().open(toUser("medic"), Urgency.NORMAL, false).join();

    assertThat(
            medic
                .client
                .communications()
                .changeUrgency(medic.session(DataSession.State.OPEN).id(), Urgency.EMERGENCY, true)
                .join())
        .isEqualTo(ACCEPTED);
    eventually(
        () ->
            assertThat(engine.session(DataSession.State.OPEN).urgency())
                .isEqualTo(Urgency.EMERGENCY));
    medic.say(toUser("engine"), "Trapped");
    assertThat(engine.message(0).sds().urgency()).isEqualTo(Urgency.EMERGENCY);
    assertThat(engine.inEmergency).isFalse();
    eventually(
        () ->
            assertThat(control.alarms.values()).singleElement().matches(Alarm::isOutstandingAlert));
    assertThat(
            refusalOf(
                engine
                    .client
                    .communications()
                    .changeUrgency(
                        engine.session(DataSession.State.OPEN).id(), Urgency.NORMAL, false)
                    .join()))
        .isEqualTo(Refusal.MAY_NOT_END_STATE);

    medic.client.sessions().leave(toUser("engine"));
    engine.session(DataSession.State.ENDED);
    awaitIdleServer();
  }

  @Test
  void aParticipantWarnsAndGrantsByTheStandardsOwnMeans() {
    start(new TestSite());
    Crew control = crew("control");
    Crew engine = crew("engine");
    engine.client.sessions().open(OPS, Urgency.NORMAL, false).join();
    UUID atControl = control.session(DataSession.State.OPEN).id();

    control
        .client
        .communications()
        .actWithin(atControl, ReleaseAction.warn("capacity \"now\"", true));
    engine.awaitNotices(ReleaseNotice.Kind.WARNED);
    assertThat(engine.notices.get(0).text()).isEqualTo("capacity \"now\"");
    engine.client.communications().askExtension(engine.notices.get(0).subject());
    control.awaitNotices(ReleaseNotice.Kind.REMAINING, ReleaseNotice.Kind.EXTENSION_ASKED);
    control.client.communications().actWithin(atControl, ReleaseAction.answer(0, true));
    engine.awaitNotices(ReleaseNotice.Kind.WARNED, ReleaseNotice.Kind.GRANTED);

    control.client.communications().actWithin(atControl, ReleaseAction.release("channel needed"));
    assertThat(engine.session(DataSession.State.ENDED).reason()).isEqualTo("channel needed");
  }
}
