package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.Value;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.FormationChange;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.field.FieldTest;

/** What the site decides about groups, as real clients meet it. */
class GroupRulesFlowTest extends LoopbackTest {
  private static final McDataId MEDIC = TestSite.id("medic");

  @Test
  void enteringAnAreaActivatesAnAliasWhichAffiliatesToABroadcastGroup() {
    start(
        new TestSite()
            .service("'locationMetres': 50")
            .group("rail", "'affiliateWhen': 'alias=chief', 'broadcast': true")
            .alias("chief", "'users': ['engine'], 'activateWhen': 'circle=-33.86 151.21 500'"));
    Crew engine = connect(settings("engine").withGroups(OPS.id()::equals)).ready();
    Target rail = TestSite.toGroup("rail");

    engine.at(FieldTest.HARBOUR);

    eventually(
        () ->
            assertThat(List.of(engine.aliases, engine.groups))
                .containsExactly(Set.of(TestSite.id("chief")), Set.of(OPS.id(), rail.id())));
    assertThat(crew("control").say(rail, "All units").join()).isEqualTo(ACCEPTED);
    assertThat(engine.message(0).sds().text()).isEqualTo("All units");
    assertThat(refusalOf(engine.say(rail, "Copy").join()))
        .isEqualTo(Refusal.MAY_NOT_TRANSMIT_IN_GROUP);
    engine.at(FieldTest.HILLS);
    eventually(() -> assertThat(engine.groups).containsExactly(OPS.id()));
  }

  @ParameterizedTest
  @CsvSource({
    "adHocHangTimeSeconds, hang time expiry",
    "maxAdHocSessionSeconds, maximum duration reached"
  })
  void aSessionGoesAheadWithoutARequiredMemberEndsByItsLimitAndThenItsGroupExpires(
      String limit, String reason) {
    start(new TestSite().service("'adHocSetupSeconds': 1, '" + limit + "': 3"));
    Crew control = console("control");
    Crew engine = crew("engine");
    Administration admin = crew("admin").client.administration();
    TemporaryGroup group =
        control
            .client
            .groups()
            .form(Formation.ofUsers(Set.of(TestSite.id("engine"))).requiring(Set.of(MEDIC)))
            .join();

    control.client.sessions().open(group.target(), Urgency.NORMAL, false);

    assertThat(engine.session(DataSession.State.ENDED).reason()).isEqualTo(reason);
    assertThat(control.adHocNotices).anyMatch(notice -> notice.missing().equals(List.of(MEDIC)));
    admin
        .apply(
            SiteChange.of(
                SiteChange.Edit.put(
                    admin
                        .site()
                        .join()
                        .all(SiteEntry.Kind.SERVICE)
                        .get(0)
                        .with("adHocSeconds", new Value.Whole(1)))))
        .join();
    control.client.groups().change(group.id(), FormationChange.removing(Set.of(MEDIC))).join();
    eventually(() -> assertThat(control.temporary).isEmpty());
  }
}
