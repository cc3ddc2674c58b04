package org.mcdata.store.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Resolution;
import org.mcdata.engine.model.Role;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.FieldSettings;
import org.mcdata.engine.wire.api.AlarmList;
import org.mcdata.store.console.Pages.Scope;
import org.mcdata.store.console.StoredMessage.Progress;
import org.mcdata.store.console.StoredMessage.Tally;

class ConsoleStoreTest {
  private static final Instant NOW = Instant.parse("2030-03-01T14:02:00Z");
  private static final McDataId CONTROL = McDataId.of("control", "fire.test");
  private static final McDataId ENGINE = McDataId.of("engine12", "fire.test");
  private static final McDataId MEDIC = McDataId.of("medic7", "fire.test");
  private static final Target.ToGroup OPERATIONS =
      new Target.ToGroup(McDataId.of("operations", "fire.test"));
  private static final Scope WHOLE = new Scope(OPERATIONS, null);

  @TempDir Path folder;
  private ConsoleStore store;

  @BeforeEach
  void open() {
    store = ConsoleStore.open(folder);
  }

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void openAlarmsAreAllKeptAndOnlyTheLastClosedOnes() {
    Alarm.Origin origin = new Alarm.Origin(MEDIC, OPERATIONS.id(), true, "Operations");
    AlarmEvent alert = AlarmEvent.of(NOW, AlarmEvent.Kind.ALERT, MEDIC, "");
    Alarm open = Alarm.raised(UUID.randomUUID(), origin, alert);
    List<Alarm> closed =
        IntStream.rangeClosed(0, AlarmList.MAX_CLOSED)
            .mapToObj(
                second ->
                    Alarm.raised(UUID.randomUUID(), origin, alert)
                        .after(
                            AlarmAction.close(Resolution.TEST, "Radio check")
                                .asEvent(CONTROL, NOW.plusSeconds(second))))
            .toList();
    store.alarms().save(List.of(open), false);
    store.alarms().save(closed, false);
    restart();
    assertThat(store.alarms().all())
        .containsExactlyElementsOf(
            Stream.concat(Stream.of(open), closed.stream().skip(1)).toList());

    store.alarms().save(List.of(closed.get(0)), true);
    assertThat(store.alarms().all()).containsExactly(closed.get(0));
  }

  @Test
  void aCrewsLastMessagesComeFromEveryConversationWithTheirMarks() {
    List<Payload> text = List.of(new Payload.Text("Mayday"));
    Sds alert = Sds.of(OPERATIONS, NOW, text).withAlert();
    Sds direct = Sds.of(new Target.ToUser(CONTROL), NOW, text);
    Sds reply = Sds.of(new Target.ToUser(MEDIC), NOW, text);
    store
        .messages()
        .receiveAll(
            List.of(
                new ReceivedSds(MEDIC, Sds.of(OPERATIONS, NOW, text)),
                    new ReceivedSds(MEDIC, alert),
                new ReceivedSds(ENGINE, Sds.of(OPERATIONS, NOW, text)),
                    new ReceivedSds(MEDIC, direct)),
            NOW);
    store.messages().queue(CONTROL, List.of(reply), null, NOW);
    assertThat(store.pages().lastWith(MEDIC, 3))
        .extracting(StoredMessage::sds)
        .containsExactly(alert, direct, reply);
  }

  @Test
  void aMessageComesBackAsItArrivedAndARepeatAfterARestartAddsNothing() {
    Sds sds =
        Sds.of(
            new Target.ToUser(CONTROL),
            NOW,
            List.of(
                new Payload.Text("Café 火事 حريق 🚒 '; DROP TABLE message; --"),
                new Payload.Hyperlink("https://fire.test/plan"),
                new Payload.Binary(Bytes.of(new byte[] {0, -1, 13}))));
    ReceivedSds direct = new ReceivedSds(ENGINE, sds);
    store.messages().receive(direct, NOW);
    restart();
    store.messages().receive(direct, NOW);

    assertThat(store.conversations().all())
        .singleElement()
        .satisfies(
            conversation -> {
              assertThat(conversation.target()).isEqualTo(new Target.ToUser(ENGINE));
              assertThat(conversation.unread()).isEqualTo(1);
              assertThat(conversation.last().asReceived()).isEqualTo(direct);
            });
  }

  @Test
  void twoSendersMayUseOneMessageId() {
    Sds sds = text("same ID");
    store
        .messages()
        .receiveAll(List.of(new ReceivedSds(ENGINE, sds), new ReceivedSds(MEDIC, sds)), NOW);

    assertThat(store.pages().after(WHOLE, 0, 10))
        .extracting(StoredMessage::from)
        .containsExactly(ENGINE, MEDIC);
  }

  @Test
  void pagesRunBothWaysThroughAConversationOrOneThread() {
    Sds first = text("0");
    store
        .messages()
        .receiveAll(
            IntStream.range(0, 9)
                .mapToObj(
                    i ->
                        new ReceivedSds(
                            ENGINE,
                            i == 0
                                ? first
                                : i % 3 == 0 ? text("" + i).replyingTo(first) : text("" + i)))
                .toList(),
            NOW);

    List<StoredMessage> last = store.pages().before(WHOLE, Long.MAX_VALUE, 3);
    assertThat(texts(last)).containsExactly("6", "7", "8");
    List<StoredMessage> earlier = store.pages().before(WHOLE, last.get(0).seq(), 3);
    assertThat(texts(earlier)).containsExactly("3", "4", "5");
    assertThat(texts(store.pages().after(WHOLE, earlier.get(1).seq(), 2)))
        .containsExactly("5", "6");
    Scope thread = new Scope(OPERATIONS, first.conversationId());
    assertThat(texts(store.pages().before(thread, Long.MAX_VALUE, 2))).containsExactly("3", "6");
    assertThat(texts(store.pages().after(thread, 0, 2))).containsExactly("0", "3");
    assertThat(last.get(0).original()).isEqualTo(new StoredMessage.Quote(ENGINE, first.payloads()));
    assertThat(store.pages().threads(OPERATIONS, 3))
        .extracting(summary -> summary.first().sds().text() + "×" + summary.messages())
        .containsExactly("8×1", "7×1", "0×3");
  }

  @Test
  void aReadReportIsOwedOnceAndUntilTheServerAnswers() {
    store
        .messages()
        .receiveAll(
            List.of(
                new ReceivedSds(ENGINE, text("asks").asking(DispositionRequest.READ)),
                new ReceivedSds(ENGINE, text("does not ask")),
                new ReceivedSds(ENGINE, text("unseen").asking(DispositionRequest.READ))),
            NOW);
    List<StoredMessage> seen = store.pages().after(WHOLE, 0, 2);

    assertThat(texts(store.messages().see(seen))).containsExactly("asks");
    assertThat(store.messages().see(seen)).isEmpty();
    restart();
    assertThat(store.conversations().of(OPERATIONS).unread()).isEqualTo(1);
    assertThat(store.pages().firstUnread(OPERATIONS).orElseThrow().sds().text())
        .isEqualTo("unseen");
    store.messages().skipUnread(OPERATIONS);
    assertThat(store.conversations().of(OPERATIONS).unread()).isZero();
    assertThat(texts(store.messages().at(Progress.REPORT_OWED))).containsExactly("asks");
    store.messages().reported(seen.get(0));
    assertThat(store.messages().at(Progress.REPORT_OWED)).isEmpty();
  }

  @Test
  void theOutboxKeepsItsOrderAndReplacesTheDraft() {
    Sds direct = Sds.of(new Target.ToUser(ENGINE), NOW, List.of(new Payload.Text("second")));
    store.conversations().saveDraft(OPERATIONS, "first");
    store.messages().queue(CONTROL, List.of(text("first"), direct, text("third")), OPERATIONS, NOW);
    restart();

    assertThat(texts(store.messages().at(Progress.WAITING)))
        .containsExactly("first", "second", "third");
    assertThat(store.conversations().of(OPERATIONS).draft()).isEmpty();
    store.messages().refuse(CONTROL, direct, Refusal.UNKNOWN_USER);
    assertThat(store.messages().countWaiting()).isEqualTo(2);
    assertThat(store.conversations().of(direct.to()).last().refusal())
        .isEqualTo(Refusal.UNKNOWN_USER);
  }

  @Test
  void reportsCountInAnyOrderAndNeverGoBack() {
    Sds sds = text("Use hydrant 9");
    store.messages().queue(CONTROL, List.of(sds), null, NOW);
    store.receipts().add(List.of(report(CONTROL, sds, ENGINE, Disposition.READ)));
    store.messages().accept(CONTROL, sds);
    assertThat(tally(sds)).isEqualTo(new Tally(null, 1, 1, 0, 0));

    store
        .receipts()
        .count(
            CONTROL,
            sds.messageId(),
            List.of(
                new Recipient(ENGINE, true, DeliveryState.SENT),
                new Recipient(MEDIC, true, DeliveryState.SENT)));
    store
        .receipts()
        .add(
            List.of(
                report(CONTROL, sds, ENGINE, Disposition.DELIVERED),
                report(CONTROL, sds, MEDIC, Disposition.UNDELIVERED)));
    assertThat(tally(sds)).isEqualTo(new Tally(2, 1, 1, 1, 0));
    assertThat(store.messages().at(Progress.UNCOUNTED)).isEmpty();
  }

  @Test
  void aThirdPartysCopyDoesNotCountForOurMessage() {
    Sds sds = text("ours");
    store.messages().queue(CONTROL, List.of(sds), null, NOW);
    store.receipts().add(List.of(report(MEDIC, sds, ENGINE, Disposition.READ)));

    assertThat(tally(sds)).isEqualTo(new Tally(null, 0, 0, 0, 0));
    assertThat(store.receipts().of(MEDIC, sds.messageId()))
        .containsExactly(new Receipts.Receipt(ENGINE, DeliveryState.READ, NOW));
  }

  @Test
  void theAccountOutlastsARestart() {
    Profile.Contact self = new Profile.Contact(CONTROL, "control", "Control 1", Role.DISPATCHER);
    Profile profile =
        new Profile(
            self,
            Set.of(Permission.TRANSMIT),
            5,
            1000,
            Duration.ofMinutes(1),
            List.of(),
            List.of(self),
            null,
            false,
            Profile.Media.USUAL,
            List.of("Standard", "Night"),
            "Night",
            "1",
            FieldSettings.USUAL);
    UUID clientId = store.account().clientId();
    store.account().saveProfile(profile);
    store.account().saveTemplates(List.of("Say \"again\""));
    restart();

    assertThat(store.account().clientId()).isEqualTo(clientId);
    assertThat(store.account().profile()).contains(profile);
    assertThat(store.account().templates()).contains(List.of("Say \"again\""));
  }

  private void restart() {
    close();
    open();
  }

  private Tally tally(Sds sds) {
    return store.messages().find(CONTROL, sds.messageId()).orElseThrow().tally();
  }

  private static Report report(
      McDataId sender, Sds sds, McDataId recipient, Disposition disposition) {
    return new Report(sender, sds.messageId(), recipient, disposition, NOW);
  }

  private static Sds text(String text) {
    return Sds.of(OPERATIONS, NOW, List.of(new Payload.Text(text)));
  }

  private static List<String> texts(List<StoredMessage> messages) {
    return messages.stream().map(message -> message.sds().text()).toList();
  }
}
