package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.FormationChange;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.UnitCriteria;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.field.FieldTest;

class AdHocFlowTest extends LoopbackTest {
  private static final Formation AT_THE_HARBOUR =
      Formation.matching(
          UnitCriteria.of(new UnitCriteria.Within(new Area.Circle(FieldTest.HARBOUR, 500))));

  private Crew control;
  private Crew engine;
  private Crew patrol;
  private Groups groups;

  @BeforeEach
  void open() {
    start(new TestSite().service("'locationMetres': 50, 'aggregationSeconds': 0"));
    control = console("control");
    groups = control.client.groups();
    engine = crew("engine").at(FieldTest.QUAY);
    patrol = crew("patrol").at(FieldTest.HILLS);
    control.sees("engine", FieldTest.QUAY);
    control.sees("patrol", FieldTest.HILLS);
  }

  @Test
  void thoseInAnAreaGetMessagesAndFilesByBothRoutesAndCanAnswerUntilItIsReleased()
      throws IOException {
    assertThat(groups.preview(AT_THE_HARBOUR).join().members())
        .containsExactly(TestSite.id("engine"));
    TemporaryGroup group = groups.form(AT_THE_HARBOUR.named("Harbour")).join();
    Path plan = file("plan.pdf", 70_000);

    control.say(group.target(), "Evacuate").join();
    control.client.files().send(offer(control, group.target(), plan), plan).outcome().join();
    control.client.files().stream(offer(control, group.target(), plan), plan, 0);
    assertThat(List.of(engine.message(1), engine.message(2)))
        .allSatisfy(offer -> assertThat(fetch(engine, offer)).hasSameBinaryContentAs(plan));
    engine.say(engine.message(0).replyTarget(), "Leaving");

    assertThat(control.message(0).sds().to()).isEqualTo(group.target());
    eventually(
        () ->
            assertThat(control.reported()).filteredOn("engine FILE_DOWNLOADED"::equals).hasSize(2));
    assertThat(control.groups).contains(group.id());
    assertThat(control.profile.group(group.id()).orElseThrow().displayName()).isEqualTo("Harbour");
    assertThat(groups.release(group.id()).join()).isEqualTo(ACCEPTED);
    eventually(() -> assertThat(control.groups).doesNotContain(group.id()));
    assertThat(refusalOf(engine.say(group.target(), "Late").join()))
        .isEqualTo(Refusal.UNKNOWN_GROUP);
    assertThat(patrol.messages).isEmpty();
  }

  @Test
  void inASessionMembersComeAndGoAsTheyMatchButNotThoseChosenByHand() {
    TemporaryGroup group = groups.form(AT_THE_HARBOUR).join();
    assertThat(control.client.sessions().open(group.target(), Urgency.NORMAL, false).join())
        .isEqualTo(ACCEPTED);
    awaitJoined("control", "engine");

    patrol.at(FieldTest.HARBOUR);
    engine.at(FieldTest.HILLS);
    awaitJoined("control", "patrol");
    groups
        .change(
            group.id(),
            new FormationChange(Set.of(TestSite.id("engine")), Set.of(TestSite.id("patrol")), null))
        .join();
    Crew medic = crew("medic").at(FieldTest.QUAY);
    awaitJoined("control", "engine", "medic");
    assertThat(medic.client.groups().leave(group.id()).join()).isEqualTo(ACCEPTED);
    crew("ladder");
    groups.change(group.id(), FormationChange.matching(UnitCriteria.parse("group=ops"))).join();
    awaitJoined("control", "engine", "ladder");

    groups.release(group.id()).join();
    engine.session(DataSession.State.ENDED);
    eventually(
        () ->
            assertThat(control.adHocNotices).last().matches(notice -> notice.members().isEmpty()));
    awaitIdleServer();
  }

  @Test
  void anAdHocAlertReachesThoseNearAndJoinsTheAlarmList() {
    Crew medic = crew("medic");

    assertThat(
            medic
                .client
                .emergencies()
                .raiseAdHocAlert(UnitCriteria.parse("near=500"), FieldTest.HARBOUR)
                .join())
        .isEqualTo(ACCEPTED);

    eventually(
        () ->
            assertThat(engine.alerts)
                .singleElement()
                .matches(alert -> TemporaryGroup.isAdHoc(alert.to().id())));
    eventually(() -> assertThat(control.alarms).hasSize(1));
    assertThat(control.act(AlarmAction.acknowledge())).isEqualTo(ACCEPTED);
    assertThat(patrol.alerts).isEmpty();
  }

  @Test
  void joinedGroupsAreOneAlsoAfterARestart() {
    Crew medic = crew("medic");
    engine.client.leave(OPS.id()).join();
    TemporaryGroup joined =
        groups.form(Formation.joining(Set.of(OPS.id(), TestSite.id("rail")))).join();
    server.close();
    start(new TestSite().service("'locationMetres': 50, 'aggregationSeconds': 0"));

    engine.say(TestSite.toGroup("rail"), "From the railway");

    assertThat(medic.message(0).sds().to()).isEqualTo(joined.target());
    eventually(
        () ->
            assertThat(control.temporary)
                .map(group -> group.view().displayName())
                .containsExactly("ops + rail"));
  }

  private void awaitJoined(String... names) {
    eventually(
        () ->
            assertThat(control.adHocNotices)
                .last()
                .extracting(TemporaryGroup.Notice::joined)
                .isEqualTo(Stream.of(names).map(TestSite::id).toList()));
  }
}
