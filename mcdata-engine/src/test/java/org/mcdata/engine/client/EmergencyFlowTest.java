package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Resolution;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.TestSite;

class EmergencyFlowTest extends LoopbackTest {
  private static final Position HARBOUR = new Position(45, -90);

  @ParameterizedTest
  @EnumSource(ClientSettings.Transport.class)
  void anAlertIsSeenOwnedAndClosedAcrossARestart(ClientSettings.Transport transport) {
    start(new TestSite());
    Crew control = console("control");
    Crew second = console("control2");
    Crew engine = crew("engine");
    Crew medic =
        connect(settings("medic").withTransport(transport).withKeepAlive(Duration.ofSeconds(1)))
            .ready();

    assertThat(medic.client.emergencies().raiseAlert(toGroup("ops"), HARBOUR).join())
        .isEqualTo(ACCEPTED);
    eventually(
        () ->
            assertThat(engine.alerts)
                .containsExactly(
                    new Alert(id("medic"), toGroup("ops"), true, HARBOUR, id("medic"))));
    eventually(() -> assertThat(medic.receipts).containsExactly(true));
    server.close();
    eventually(
        () ->
            assertThat(List.of(control, second))
                .allMatch(console -> console.link() instanceof Link.Down));
    start(new TestSite());
    eventually(
        () ->
            assertThat(List.of(control, second))
                .allMatch(console -> console.link() instanceof Link.Up));

    assertThat(control.act(AlarmAction.acknowledge())).isEqualTo(ACCEPTED);
    assertThat(second.act(AlarmAction.acknowledge()))
        .isEqualTo(new Outcome.Refused(Refusal.ALARM_TAKEN, Refusal.ALARM_TAKEN.text()));
    eventually(
        () -> assertThat(medic.texts()).containsExactly("control has seen your call for help."));
    control.act(AlarmAction.close(Resolution.REAL, "Safe"));
    eventually(() -> assertThat(second.alarm().handling().resolution()).isEqualTo(Resolution.REAL));
    eventually(
        () ->
            assertThat(medic.alerts)
                .containsExactly(
                    new Alert(id("medic"), toGroup("ops"), false, null, id("control"))));
    assertThat(medic.inEmergency).as("only the user clears their own state").isTrue();
  }

  @Test
  void allThatAUserInEmergencySendsIsMarkedUntilTheyClearItAndAReplyIsNot() {
    start(new TestSite());
    Crew medic = crew("medic");
    Crew engine = crew("engine");
    Sds call = text(toGroup("ops"), "Trapped").marked(Urgency.EMERGENCY);

    medic.client.send(call);
    medic.client.send(text(toUser("engine"), "Back room")).join();
    engine.client.send(text(toGroup("ops"), "Coming").replyingTo(call)).join();
    eventually(
        () ->
            assertThat(List.of(medic, engine))
                .allSatisfy(
                    crew ->
                        assertThat(crew.states)
                            .extracting(GroupState::urgency)
                            .containsExactly(Urgency.EMERGENCY)));
    medic.client.emergencies().cancelAlert(toGroup("ops"), true).join();
    medic.say(toUser("engine"), "Out");

    eventually(
        () ->
            assertThat(engine.messages)
                .map(message -> message.sds().urgency())
                .containsExactly(Urgency.EMERGENCY, Urgency.EMERGENCY, Urgency.NORMAL));
    assertThat(medic.messages)
        .map(message -> message.sds().urgency())
        .containsExactly(Urgency.NORMAL);
    assertThat(List.of(medic.inEmergency, engine.inEmergency)).containsOnly(false);
    assertThat(engine.states).isEmpty();
  }

  @Test
  void
      theDefaultTargetAndTheAutomaticCommunicationApplyEvenIfTheButtonIsPressedBeforeTheLinkIsUp() {
    start(new TestSite().user("engine", "'emergencyTarget': 'rail', 'automaticEmergency': true"));
    Crew control = console("control");

    connect(settings("engine")).client.emergencies().raiseAlert(null, HARBOUR);

    eventually(
        () ->
            assertThat(control.messages)
                .map(ReceivedSds::sds)
                .singleElement()
                .extracting(Sds::to, Sds::urgency, Sds::position)
                .containsExactly(toGroup("rail"), Urgency.EMERGENCY, Optional.of(HARBOUR)));
    eventually(
        () -> assertThat(control.states).extracting(GroupState::group).containsExactly(id("rail")));
  }

  @Test
  void whoeverBeganAGroupsImminentPerilCanEndIt() {
    start(new TestSite());
    Crew control = console("control");
    Crew medic = crew("medic");
    medic.client.send(text(toGroup("ops"), "Gas").marked(Urgency.IMMINENT_PERIL)).join();
    eventually(() -> assertThat(control.states).hasSize(1));

    assertThat(medic.client.emergencies().endGroupState(id("ops")).join()).isEqualTo(ACCEPTED);

    eventually(() -> assertThat(control.states).isEmpty());
  }

  @Test
  void aUserWhoMayNotMarkMessagesCanStillSendThemInAnEmergency() {
    start(new TestSite().user("medic", "'permissions': {'oneToOneEmergency': false}"));
    Crew medic = connect(settings("medic").withOwnEmergency(true)).ready();

    assertThat(medic.client.compose(toGroup("ops"), List.of(new Payload.Text("x"))).urgency())
        .isEqualTo(Urgency.EMERGENCY);
    assertThat(medic.say(toUser("control"), "Back room").join()).isEqualTo(ACCEPTED);
  }

  @Test
  void aFullDiskDoesNotHideAnAlertThoughItIsAcceptedOnlyOnceItIsStored() {
    start(new TestSite());
    Crew control = console("control");
    Crew medic = crew("medic");
    storage.setFull(true);

    CompletableFuture<Outcome> outcome =
        medic.client.emergencies().raiseAlert(toGroup("ops"), null);
    eventually(() -> assertThat(control.alarms).hasSize(1));
    assertThat(outcome).isNotDone();

    storage.setFull(false);
    assertThat(outcome.join()).isEqualTo(ACCEPTED);
  }

  @Test
  void aDispatcherDeclaresAndSetsAGroupsStateButNotWhileTheLinkIsDown() {
    start(new TestSite());
    Crew control = console("control");

    assertThat(control.client.alarms().declare(id("medic"), id("ops"), "By voice", null).join())
        .isEqualTo(ACCEPTED);
    assertThat(control.client.alarms().setGroupState(id("ops"), Urgency.IMMINENT_PERIL, "").join())
        .isEqualTo(ACCEPTED);
    eventually(
        () -> assertThat(List.of(control.alarms.size(), control.states.size())).containsOnly(1));
    assertThat(control.inEmergency).isFalse();

    server.close();
    eventually(() -> assertThat(control.link()).isInstanceOf(Link.Down.class));
    assertThatThrownBy(() -> control.act(AlarmAction.note("Unsent")))
        .cause()
        .isInstanceOf(Problem.class)
        .hasMessageContaining("link");
  }

  @Test
  void withNoControlRoomApiAConsoleKeepsItsOwnAlarmsAndTellsTheRadios() {
    start(new TestSite());
    Crew control = connect(withoutApi("control").withEvents()).ready();
    Crew medic = crew("medic");
    medic.client.emergencies().raiseAlert(toGroup("ops"), HARBOUR);
    eventually(
        () -> assertThat(control.alarms.values()).singleElement().matches(Alarm::isUnacknowledged));

    assertThat(control.act(AlarmAction.acknowledge())).isEqualTo(ACCEPTED);
    assertThat(control.act(AlarmAction.close(Resolution.TEST, "Drill"))).isEqualTo(ACCEPTED);

    assertThat(control.alarm().isOpen()).isFalse();
    eventually(
        () -> assertThat(medic.texts()).containsExactly("control has seen your call for help."));
    eventually(() -> assertThat(medic.alerts).extracting(Alert::active).containsExactly(false));
  }

  @Test
  void aCrewAtAConsoleSeesAnAlertButDoesNotAcknowledgeItForControl() {
    start(new TestSite());
    Crew control = connect(settings("control").withEvents()).ready();
    Crew engine = connect(settings("engine").withEvents()).ready();
    Crew medic = crew("medic");
    medic.client.emergencies().raiseAlert(TestSite.toGroup("ops"), null).join();
    eventually(
        () -> assertThat(List.of(control, engine)).allMatch(crew -> crew.alarms.size() == 1));

    assertThat(engine.act(AlarmAction.acknowledge())).isEqualTo(new Outcome.Accepted());
    engine
        .client
        .send(
            engine
                .client
                .compose(TestSite.toUser("medic"), List.of(new Payload.Text("Coming")))
                .marked(Urgency.EMERGENCY))
        .join();

    eventually(() -> assertThat(medic.texts()).containsExactly("Coming"));
    assertThat(engine.alarm().isUnacknowledged()).isFalse();
    assertThat(control.alarms.values()).allMatch(Alarm::isUnacknowledged);
  }
}
