package org.mcdata.engine.server.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.commit.Latest;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.api.FieldDocuments;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

class AutomationTest extends FieldTest {
  private static final McDataId RAIL = TestSite.id("rail");

  @Test
  void enteringAZoneAffiliatesAndLeavingItUndoesThatButNeitherOverrulesTheUserTwice() {
    room = new Room(new TestSite().group("rail", "'affiliateWhen': 'zone=harbour'"));
    saveHarbour();
    Radio engine = radioAt("engine", HILLS, "ops");

    engine.reportAt(HARBOUR);
    assertThat(groupsOf("engine")).contains(RAIL);
    engine.reportAt(HILLS);
    assertThat(groupsOf("engine")).doesNotContain(RAIL);
    engine.reportAt(HARBOUR);
    engine.affiliate("ops");
    room.pass(Latest.FLUSH);
    room.restart();
    radioAt("engine", QUAY, "ops");

    assertThat(groupsOf("engine")).doesNotContain(RAIL);
  }

  @Test
  void aLockedRuleActivatesAnAliasWhichAffiliatesAndNeitherCanBeUndoneByHand() {
    room =
        new Room(
            new TestSite()
                .group("rail", "'affiliateWhen': 'alias=chief', 'lockedByRule': true")
                .alias(
                    "chief",
                    "'users': ['engine'], 'activateWhen': 'circle=-33.86 151.21 500', 'lockedByRule': true"));
    Radio engine = radioAt("engine", HARBOUR, "ops");

    engine.wantAliases(false);
    engine.affiliate("ops");
    assertThat(
            room.post(
                    "control",
                    "/api/v1/affiliations",
                    new FieldDocuments.Affiliating(TestSite.id("engine"), RAIL, false))
                .json())
        .contains("affiliation_locked");
    assertThat(groupsOf("engine")).contains(RAIL);
    engine.reportAt(HILLS);

    assertThat(unit("engine").aliases()).isEmpty();
    assertThat(groupsOf("engine")).doesNotContain(RAIL);
  }

  @Test
  void anAliasIsHeldForAShiftThatRunsPastMidnight() {
    // The room's clock starts at 23:00 there.
    room =
        new Room(
            new TestSite()
                .alias("chief", "'users': ['engine'], 'activateWhen': 'time=23:02 00:01 -09:00'"));
    radioAt("engine", HARBOUR, "ops");
    assertThat(unit("engine").aliases()).isEmpty();

    room.pass(Duration.ofMinutes(2));
    assertThat(unit("engine").aliases()).hasSize(1);
    room.pass(Duration.ofMinutes(58));
    room.radio("engine");
    assertThat(unit("engine").aliases()).hasSize(1);
    room.pass(Duration.ofMinutes(1));
    assertThat(unit("engine").aliases()).isEmpty();
  }

  @Test
  void aRuleThatCouldUndoItselfIsRefused() {
    assertThat(room.set("rail", "affiliateWhen", "'group!=rail'").json())
        .contains("cannot go by group=rail");
  }

  @Test
  void beingToldOfAnAlertAffiliates() {
    room = new Room(new TestSite().user("ladder", "'alertGroups': ['rail']"));
    room.radio("ladder", "ops");
    Radio medic = room.radio("medic", "ops");

    medic.send(medic.message(McDataInfo.EMPTY.with(InfoField.ALERT, true).toPart()));

    assertThat(groupsOf("ladder")).contains(RAIL);
  }

  @Test
  void aDispatchersPublishChangesOnlyTheirOwnGroupsOfAnother() {
    room.radio("engine", "ops", "rail");
    Radio control2 = room.radio("control2");

    control2.send(
        control2
            .event("PUBLISH", "presence", 0)
            .with(
                Body.of(
                    McDataInfo.EMPTY.with(InfoField.REQUEST_URI, TestSite.id("engine")).toPart())));

    assertThat(groupsOf("engine")).containsExactly(RAIL);
    assertThat(room.journal(JournalEntry.Action.LEFT))
        .singleElement()
        .extracting(JournalEntry::actor)
        .isEqualTo(TestSite.id("control2"));
  }
}
