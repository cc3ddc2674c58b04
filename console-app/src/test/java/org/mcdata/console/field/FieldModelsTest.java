package org.mcdata.console.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.mcdata.console.session.Desk.CONTROL;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.LADDER;
import static org.mcdata.console.session.Desk.MEDIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcdata.console.session.Desk;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.AffiliationSuggestion;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.model.field.UnitCriteria;

class FieldModelsTest extends InField {
  @Test
  void aDraftSaysNobodyOrTooManyAndIgnoresALateAnswer() {
    AdHocDraft draft =
        new AdHocDraft(
            desk.session, Formation.matching(UnitCriteria.parse("status=Available")), null);
    answer(0);
    desk.eventually(() -> assertThat(draft.verdict().getValue()).startsWith("Nobody"));
    assertThat(draft.ready().get()).isFalse();

    draft.add(UnitCriteria.parse("status=Returning").terms());
    assertThat(draft.formation().getValue().criteria()).hasToString("status=Available|Returning");
    answer(1, MEDIC, LADDER, ENGINE);
    desk.eventually(
        () ->
            assertThat(draft.verdict().getValue()).startsWith("Too many: 3 units, and at most 2"));
    assertThat(draft.ready().get()).isFalse();

    draft.preview();
    draft.leaveOut(LADDER);
    answer(3, MEDIC, ENGINE);
    answer(2, MEDIC, LADDER, ENGINE);
    desk.until(draft.ready()::get);
    assertThat(draft.members()).extracting(AdHocDraft.Member::id).containsExactly(ENGINE, MEDIC);
    assertThat(draft.note().getValue()).isEqualTo("Left out by hand: Ladder 4.");
  }

  @Test
  void addingToAGroupByHandDoesNotApplyItsCriteriaAgain() {
    TemporaryGroup group =
        adHoc("Search", Formation.matching(UnitCriteria.parse("zone=Harbour")), CONTROL, ENGINE);
    new AdHocDraft(desk.session, group.formation(), group).list(MEDIC);

    assertThat(desk.client.previews.get(1).request())
        .isEqualTo(Formation.ofUsers(Set.of(CONTROL, ENGINE, MEDIC)));
  }

  @Test
  void aDistanceAndACallSignMakeACircle() {
    report(new Unit(ENGINE, new Fix(new Position(-33.5, 179.9), now), null, List.of(), null));
    AdHocDraft draft = new AdHocDraft(desk.session, Formation.ofUsers(Set.of()), null);
    Candidates candidates = new Candidates(desk.session, draft);

    candidates.matching("1,5 km of engine").get(0).work().run();

    assertThat(draft.formation().getValue().criteria()).hasToString("circle=-33.5 179.9 1500");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> candidates.matching("0 m engine"))
        .withMessageContaining("radius");
  }

  @Test
  void anAliasLeadsToItsHolderOrSaysThatThereIsNone() {
    Roles roles = new Roles(desk.session, told::add);
    List<Target> opened = new ArrayList<>();
    roles.places("incident", opened::add).get(0).work().run();
    report(new Unit(LADDER, null, null, List.of(COMMANDER), null));
    roles.places("incident", opened::add).get(0).work().run();

    assertThat(told).containsExactly("Nobody holds Incident commander.");
    assertThat(opened).containsExactly(new Target.ToUser(LADDER));
  }

  @Test
  void anEndedGroupItsAliasesAndASuggestionSurviveARestart() {
    TemporaryGroup group =
        adHoc("Search north", Formation.ofUsers(Set.of(ENGINE)), CONTROL, ENGINE);
    Aliasing asCommander = new Aliasing(COMMANDER, null);
    desk.server.temporaryGroupsChanged(List.of(group));
    desk.server.messageReceived(
        new ReceivedSds(
            ENGINE,
            Sds.of(group.target(), now, List.of(new Payload.Text("Found")))
                .withAliasing(asCommander)));
    desk.server.temporaryGroupsChanged(List.of());
    desk.server.affiliationSuggested(
        new AffiliationSuggestion(LADDER, List.of(Desk.RAIL.id()), List.of()));
    desk.eventually(
        () -> assertThat(GroupFacts.flag(desk.session, group.target())).isEqualTo("ended"));

    desk.restart("right");

    assertThat(desk.session.state().directory().nameOf(group.id())).isEqualTo("Search north");
    assertThat(GroupFacts.flag(desk.session, group.target())).isEqualTo("ended or left");
    assertThat(desk.last(group.target()).sds().aliasing()).isEqualTo(asCommander);
    Suggested suggested = new Suggested(desk.session, told::add);
    assertThat(suggested.text().get())
        .isEqualTo("Ladder 4 suggests that you affiliate to Rail North.");
    suggested.accept();
    desk.until(
        () ->
            desk.client.affiliated.contains(Desk.RAIL.id())
                && desk.store.account().suggestions().isEmpty());
    assertThat(suggested.text().get()).isEmpty();
  }

  private void answer(int call, McDataId... members) {
    desk.client
        .previews
        .get(call)
        .answer()
        .complete(new TemporaryGroup.Preview(List.of(members), 3));
  }
}
