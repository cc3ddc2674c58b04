package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.Declined;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.AffiliationSuggestion;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.field.Zone;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.field.FieldTest;

class FieldFlowTest extends LoopbackTest {
  private static final McDataId CHIEF = TestSite.id("chief");
  private static final McDataId ENGINE = TestSite.id("engine");
  private static final McDataId RAIL = TestSite.id("rail");

  private Crew control;

  @BeforeEach
  void open() {
    start(
        new TestSite()
            .service("'locationSeconds': 3600")
            .group("ops", "'statuses': {'1': 'Available'}")
            .group("rail", "")
            .alias("chief", "'users': ['engine', 'control']"));
    control = console("control");
  }

  @Test
  void aCrewReportsAsItMovesAndWhenAskedAndLeavesATrackAcrossAZone() {
    Instant start = Instant.now().minusSeconds(1);
    assertThat(
            control
                .client
                .positions()
                .save(
                    new Zone(
                        UUID.randomUUID(),
                        "Harbour",
                        new Area.Circle(FieldTest.HARBOUR, 500),
                        true))
                .join())
        .isEqualTo(ACCEPTED);
    Crew engine = crew("engine").at(FieldTest.HILLS);
    control.sees("engine", FieldTest.HILLS);
    engine.at(FieldTest.HARBOUR);
    control.sees("engine", FieldTest.HARBOUR);

    engine.at(FieldTest.QUAY);
    assertThat(control.client.positions().request(ENGINE).join()).isEqualTo(ACCEPTED);

    eventually(
        () ->
            assertThat(control.answers)
                .singleElement()
                .matches(fix -> fix.position().metresTo(FieldTest.QUAY) < 5));
    assertThat(control.crossings).map(Zone.Crossing::entered).containsExactly(true);
    assertThat(control.client.positions().tracks(Set.of(), start, Instant.now()).join())
        .singleElement()
        .matches(track -> track.fixes().size() == 3);
    assertThat(refusalOf(control.client.positions().request(TestSite.id("medic")).join()))
        .isEqualTo(Refusal.UNREACHABLE);
    assertThatThrownBy(engine.client.positions().tracks(Set.of(), start, Instant.now())::join)
        .hasCauseInstanceOf(Declined.class);
  }

  @Test
  void aStatusReachesTheGroupAndTheBoard() {
    Crew engine = crew("engine");

    engine.client.send(engine.client.compose(OPS, List.of(Payload.EnhancedStatus.of(1))));

    assertThat(
            control
                .message(0)
                .sds()
                .statusAmong(control.profile.group(OPS.id()).orElseThrow().statuses()))
        .contains(new Status(1, "Available", true));
    eventually(
        () ->
            assertThat(control.units.get(ENGINE))
                .matches(unit -> unit != null && unit.isAvailable()));
  }

  @Test
  void anAliasIsSpokenAsAndTakenOver() {
    Crew engine = crew("engine");
    assertThat(engine.client.aliases().activate(CHIEF).join()).isEqualTo(ACCEPTED);
    engine.client.aliases().speakAs(CHIEF);
    engine.say(OPS, "Taking command").join();

    assertThat(refusalOf(control.client.aliases().activate(CHIEF).join()))
        .isEqualTo(Refusal.ALIAS_TAKEN);
    assertThat(control.client.aliases().takeOver(CHIEF).join()).isEqualTo(ACCEPTED);
    eventually(() -> assertThat(engine.aliases).isEmpty());
    engine.say(OPS, "Handed over").join();

    assertThat(List.of(control.message(0), control.message(1)))
        .map(message -> message.sds().aliasing())
        .containsExactly(new Aliasing(CHIEF, null), Aliasing.NONE);
    assertThat(control.client.aliases().deactivate(CHIEF).join()).isEqualTo(ACCEPTED);
    assertThat(refusalOf(crew("medic").client.aliases().activate(CHIEF).join()))
        .isEqualTo(Refusal.NOT_PERMITTED);
  }

  @ParameterizedTest
  @EnumSource(ClientSettings.Transport.class)
  void messagesFilesAndASessionForAnAliasReachItsHolder(ClientSettings.Transport transport)
      throws IOException {
    Crew engine = crew("engine");
    Crew medic = connect(settings("medic").withTransport(transport)).ready();
    Target chief = medic.profile.target("chief").orElseThrow();
    assertThat(refusalOf(medic.say(chief, "Anyone?").join())).isEqualTo(Refusal.NO_CALLED_PARTY);
    engine.client.aliases().activate(CHIEF).join();
    Path plan = file("plan.pdf", 70_000);

    assertThat(
            List.of(
                medic.say(chief, "Short").join(),
                medic.say(chief, "Long".repeat(500)).join(),
                medic.client.files().send(offer(medic, chief, plan), plan).outcome().join()))
        .containsOnly(ACCEPTED);
    medic.client.files().stream(offer(medic, chief, plan), plan, 0);
    assertThat(List.of(engine.message(2), engine.message(3)))
        .allSatisfy(offer -> assertThat(fetch(engine, offer)).hasSameBinaryContentAs(plan));
    assertThat(medic.client.sessions().open(chief, Urgency.NORMAL, false).join())
        .isEqualTo(ACCEPTED);
    medic.say(chief, "In session").join();
    engine.session(DataSession.State.OPEN);
    engine.say(TestSite.toUser("medic"), "Go ahead");

    assertThat(medic.message(0).from()).isEqualTo(ENGINE);
    assertThat(engine.message(4).sds().text()).isEqualTo("In session");
    assertThat(engine.messages).map(message -> message.sds().aliasing().to()).containsOnly(CHIEF);
  }

  @Test
  void whatADispatcherDecidesOutlastsTheCrewsOwnNextSignInEvenIfItWasAway() {
    ClientSettings radio = settings("engine").withGroups(OPS.id()::equals);
    Crew engine = connect(radio).ready();
    assertThat(control.client.groups().affiliate(ENGINE, RAIL, true).join()).isEqualTo(ACCEPTED);
    eventually(() -> assertThat(engine.groups).contains(RAIL));
    assertThat(engine.client.leave(OPS.id()).join()).containsExactly(RAIL);
    engine.client.close();
    eventually(() -> assertThat(server.signedIn()).hasSize(1));

    control.client.groups().affiliate(ENGINE, OPS.id(), false).join();
    control.client.groups().affiliate(ENGINE, RAIL, true).join();

    assertThat(connect(radio).ready().groups).containsExactly(RAIL);
    assertThat(
            refusalOf(control.client.groups().affiliate(TestSite.id("medic"), RAIL, true).join()))
        .isEqualTo(Refusal.NOT_A_MEMBER);
  }

  @Test
  void aSuggestionWaitsForItsUserAndChangesNothingByItself() {
    assertThat(control.client.groups().suggest(ENGINE, RAIL, true).join()).isEqualTo(ACCEPTED);

    Crew engine = connect(settings("engine").withGroups(group -> false)).ready();

    eventually(
        () ->
            assertThat(engine.suggestions)
                .containsExactly(
                    new AffiliationSuggestion(TestSite.id("control"), List.of(RAIL), List.of())));
    assertThat(engine.groups).isEmpty();
  }
}
