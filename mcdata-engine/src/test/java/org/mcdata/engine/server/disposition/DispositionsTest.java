package org.mcdata.engine.server.disposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.model.Disposition.DELIVERED;
import static org.mcdata.engine.model.Disposition.DELIVERED_AND_READ;
import static org.mcdata.engine.model.Disposition.READ;
import static org.mcdata.engine.model.Disposition.UNDELIVERED;
import static org.mcdata.engine.model.DispositionRequest.DELIVERY_AND_READ;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.wire.api.DeliveryHistory;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.ResourceList;

class DispositionsTest {
  private static final Duration TDC1 = Duration.ofSeconds(5);

  private final Room room =
      new Room(
          new TestSite()
              .service("'aggregationSeconds': 5")
              .user("control", "'deliveredCopies': ['admin'], 'readCopies': ['patrol']"));
  private final Radio control = room.radio("control", "ops");
  private final Radio engine = room.radio("engine", "ops");
  private final Radio ladder = room.radio("ladder", "ops");
  private final Sds order = text(toGroup("ops"), "Withdraw").asking(DELIVERY_AND_READ);

  @Test
  void reportsAreCollectedUntilEveryoneHasAnswered() {
    control.send(order);
    engine.report("control", order, DELIVERED);
    assertThat(control.reports()).isEmpty();

    ladder.report("control", order, DELIVERED_AND_READ);

    assertThat(control.bodies()).hasSize(1);
    assertThat(control.reports()).containsExactly("engine DELIVERED", "ladder DELIVERED_AND_READ");
    engine.report("control", order, READ);
    assertThat(control.reports()).endsWith("engine READ");
  }

  @Test
  void aSilentMemberDelaysTheOthersOnlyByTdc1AndRepeatsAreDropped() {
    control.send(order);
    engine.report("control", order, DELIVERED);
    assertThat(engine.report("control", order, DELIVERED).isSuccess()).isTrue();

    room.pass(TDC1);

    assertThat(control.reports()).containsExactly("engine DELIVERED");
  }

  @Test
  void aReportThatWasAcceptedSurvivesACrashWhileItIsBeingCollected() {
    control.send(order);
    engine.report("control", order, DELIVERED);

    room.restart();
    room.radio("ladder").report("control", order, READ);
    room.pass(TDC1);

    assertThat(room.radio("control").reports())
        .containsExactlyInAnyOrder("engine DELIVERED", "ladder READ");
  }

  @Test
  void thirdPartiesGetOnlyTheKindThatTheProfileListsThemFor() {
    Sds direct = text(toUser("engine"), "Call me").asking(DELIVERY_AND_READ);
    control.send(direct);

    engine.report("control", direct, DELIVERED_AND_READ);

    Radio admin = room.radio("admin");
    assertThat(control.reports()).containsExactly("engine DELIVERED_AND_READ");
    assertThat(admin.reports()).containsExactly("engine DELIVERED");
    assertThat(room.radio("patrol").reports()).containsExactly("engine READ");
    assertThat(McDataInfo.in(admin.bodies().get(0)).get(InfoField.CALLED_PARTY))
        .contains(id("control"));
  }

  @Test
  void onlyTheListedMembersAreAskedAndHeard() {
    control.send(order.asking(DELIVERY_AND_READ, Set.of(id("engine"))));

    assertThat(engine.signalling(SdsSignalling.class).get(0).reports())
        .isEqualTo(DELIVERY_AND_READ);
    assertThat(ladder.signalling(SdsSignalling.class).get(0).reports())
        .isEqualTo(DispositionRequest.NONE);
    assertThat(ResourceList.in(engine.bodies().get(0))).isEmpty();
    ladder.report("control", order, DELIVERED);
    engine.report("control", order, DELIVERED);
    assertThat(control.reports()).containsExactly("engine DELIVERED");
    assertThat(history("control", "").recipients())
        .containsExactly(
            new Recipient(id("engine"), true, DeliveryState.DELIVERED),
            new Recipient(id("ladder"), false, DeliveryState.SENT));
  }

  @Test
  void undeliveredIsNotPassedOnAndTheMessageComesAgainAfterTdp1() {
    control.send(order);
    engine.report("control", order, UNDELIVERED);

    room.pass(Duration.ofSeconds(59));
    assertThat(engine.texts()).hasSize(1);
    room.pass(Duration.ofSeconds(1));

    assertThat(engine.texts()).containsExactly("Withdraw", "Withdraw");
    assertThat(ladder.texts()).hasSize(1);
    assertThat(control.reports()).isEmpty();
  }

  @Test
  void aMessageReportedAsUndeliveredSurvivesALate200AndACrash() {
    engine.answerWith(request -> null);
    control.send(order);
    engine.report("control", order, UNDELIVERED);
    engine.answerOpen(SipResponse.OK);

    room.restart();

    assertThat(room.radio("engine").texts()).containsExactly("Withdraw");
  }

  @Test
  void theSenderIsToldOfAMessageThatIsReportedAsUndeliveredTooLateToBeResent() {
    Sds direct = text(toUser("engine"), "Withdraw").asking(DELIVERY_AND_READ);
    control.send(direct);
    room.pass(Duration.ofMinutes(6));

    engine.report("control", direct, UNDELIVERED);

    assertThat(control.reports()).containsExactly("engine UNDELIVERED");
  }

  @Test
  void aReportMustMatchAMessageThatWasSentToItsAuthor() {
    control.send(order);

    assertThat(room.radio("medic").report("control", order, READ).refusal())
        .isEqualTo(Refusal.UNKNOWN_MESSAGE);
    assertThat(engine.report("ladder", order, READ).refusal()).isEqualTo(Refusal.UNKNOWN_MESSAGE);
    assertThat(engine.report("control", order.inConversation(UUID.randomUUID()), READ).refusal())
        .isEqualTo(Refusal.UNKNOWN_MESSAGE);
    var unaddressed =
        new DispositionNotification(
            READ, room.now(), order.conversationId(), order.messageId(), null, null);
    assertThat(engine.send(engine.message(unaddressed.toPart())).refusal())
        .isEqualTo(Refusal.NO_CALLED_PARTY);
  }

  @Test
  void aReportCannotSpeakForAnotherMember() {
    control.send(order);
    var forged =
        new DispositionNotification(
            READ, room.now(), order.conversationId(), order.messageId(), null, id("ladder"));

    engine.send(engine.message(ResourceList.of(id("control")).toPart(), forged.toPart()));
    room.pass(TDC1);

    assertThat(control.reports()).containsExactly("engine READ");
  }

  @Test
  void anotherUsersHistoryIsForDispatchersOfTheGroupAndIsJournalled() {
    control.send(order);
    String path = "/api/v1/messages/" + order.messageId() + "/recipients?sender=" + id("control");

    assertThat(history("control2", "?sender=" + id("control")).recipients()).hasSize(2);
    assertThat(room.get("engine", path).status).isEqualTo(403);
    assertThat(room.get("admin", path).status).isEqualTo(404);
    assertThat(room.journal(JournalEntry.Action.LOOKED_AT_DELIVERY))
        .extracting(JournalEntry::actor)
        .containsExactly(id("control2"));
  }

  private DeliveryHistory history(String reader, String query) {
    return room.get(reader, "/api/v1/messages/" + order.messageId() + "/recipients" + query)
        .as(DeliveryHistory.class);
  }
}
