package org.mcdata.engine.server.affiliation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.toGroup;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.AffiliationDocument;

class AffiliationTest {
  private static final long FOREVER = SipMessage.FOREVER;

  private final Room room =
      new Room(
          new TestSite()
              .user("ladder", "'maxAffiliations': 1")
              .user("medic", "'implicitGroups': ['ops']"));

  @Test
  void theNotifyListsWhatWasGrantedAndEchoesThePublication() {
    Radio engine = room.radio("engine");
    engine.watch("engine", FOREVER);
    assertThat(engine.notifiedGroups()).isEmpty();

    assertThat(engine.affiliate("ops", "nowhere", "rail").status()).isEqualTo(200);

    assertThat(engine.notifiedGroups()).containsExactly("ops", "rail");
    assertThat(AffiliationDocument.granted(engine.lastNotify().content().content()).publicationId())
        .isEqualTo("p1");
    assertThat(engine.lastNotify().headers().first("Subscription-State"))
        .contains("active;expires=4294967295");
  }

  @Test
  void aNonMemberIsNotAffiliated() {
    assertThat(groupsOf(room.radio("patrol", "ops"))).isEmpty();
  }

  @Test
  void theLimitN2KeepsWhatIsHeldAndCountsAllDevices() {
    Radio ladder = room.radio("ladder", "rail");
    ladder.affiliate("ops", "rail");
    room.connect("ladder").as("second").signIn().affiliate("ops");
    assertThat(groupsOf(ladder)).containsExactly("rail");

    ladder.affiliate("ops");
    assertThat(groupsOf(ladder)).containsExactly("ops");
  }

  @Test
  void anAbsentClientDoesNotUseUpTheLimit() {
    room.radio("ladder", "rail").hangUp();
    Radio replacement = room.connect("ladder").as("new").signIn();

    replacement.affiliate("ops");

    assertThat(groupsOf(replacement)).containsExactly("ops");
  }

  @Test
  void signingInAffiliatesToTheProfilesImplicitGroups() {
    assertThat(groupsOf(room.radio("medic"))).containsExactly("ops");
  }

  @Test
  void affiliationSurvivesARestartSoMessagesAreHeld() {
    room.radio("engine", "ops");
    room.restart();

    assertThat(room.radio("control", "ops").send(text(toGroup("ops"), "held")).status())
        .isEqualTo(202);
    assertThat(room.radio("engine").texts()).containsExactly("held");
  }

  @Test
  void aMemberWhoIsTakenOutOfTheSiteLosesTheGroup() {
    room.radio("engine", "ops", "rail");

    room.restart(new TestSite().group("ops", "", "control"));

    assertThat(groupsOf(room.radio("engine"))).containsExactly("rail");
  }

  @Test
  void loggingOffEndsOnlyThatClientsAffiliations() {
    room.radio("engine", "ops").hangUp();
    Radio script = room.connect("engine").as("script").signIn();
    script.affiliate("ops", "rail");

    script.send(script.event("PUBLISH", "poc-settings", 0));

    assertThat(groupsOf(room.radio("engine"))).containsExactly("ops");
  }

  @Test
  void leavingHoldsForTheUsersAbsentClientsToo() {
    room.radio("engine", "ops").hangUp();
    Radio second = room.connect("engine").as("second").signIn();
    second.send(second.event("PUBLISH", "presence", 0));

    assertThat(groupsOf(second)).isEmpty();
    assertThat(room.journal(JournalEntry.Action.LEFT)).hasSize(1);
  }

  @Test
  void clientsThatNeverReturnDoNotPileUpOrLoseTheirGroups() {
    room.radio("engine", "rail").hangUp();
    for (int i = 0; i < 50; i++) {
      Radio script = room.connect("engine").as("script " + i).signIn();
      script.affiliate("ops");
      script.hangUp();
    }

    assertThat(room.storage().affiliations().all())
        .hasSizeLessThanOrEqualTo(ClientGroups.MAX_ABSENT_CLIENTS + 2);
    assertThat(groupsOf(room.radio("engine"))).containsExactlyInAnyOrder("ops", "rail");
  }

  @Test
  void publishingFunctionalAliasesDoesNotTouchTheGroups() {
    Radio engine = room.radio("engine", "ops");
    String aliases =
        "<presence xmlns:a='urn:3gpp:ns:mcdataPresInfoFA:1.0' entity='sip:engine@fire.example'><tuple id='x'><status><a:functionalAlias functionalAliasID='sip:chief@fire.example'/></status></tuple></presence>";

    SipResponse response =
        engine.send(
            engine
                .event("PUBLISH", "presence", FOREVER)
                .with(Body.of(new Part(MediaTypes.PIDF, Bytes.utf8(aliases)))));

    assertThat(response.status()).isEqualTo(200);
    assertThat(groupsOf(engine)).containsExactly("ops");
  }

  @Test
  void aPublicationWithALimitedLifeIsRefused() {
    Radio engine = room.radio("engine");
    SipResponse response = engine.send(engine.event("PUBLISH", "presence", 3600));

    assertThat(response.status()).isEqualTo(423);
    assertThat(response.headers().seconds("Min-Expires")).hasValue(FOREVER);
  }

  @Test
  void onlyADispatcherMayWatchAnotherUser() {
    Radio control = room.radio("control");
    control.watch("engine", 60);
    Radio engine = room.radio("engine", "rail");

    assertThat(control.notifiedGroups()).containsExactly("rail");
    assertThat(engine.watch("control", FOREVER).status()).isEqualTo(403);
    room.pass(Duration.ofSeconds(60));
    engine.affiliate("ops");
    assertThat(control.lastNotify().headers().token("Subscription-State")).isEqualTo("terminated");
  }

  private static List<String> groupsOf(Radio radio) {
    radio.watch(radio.name, 0);
    return radio.notifiedGroups();
  }
}
