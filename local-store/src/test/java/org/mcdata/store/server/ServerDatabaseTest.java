package org.mcdata.store.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Resolution;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.server.affiliation.AffiliationStore;
import org.mcdata.engine.server.content.FileBodies;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.server.delivery.Parcel;
import org.mcdata.engine.server.delivery.QueueStore;
import org.mcdata.engine.server.delivery.Rank;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.disposition.SentMessageStore;
import org.mcdata.engine.server.distribution.Offer;
import org.mcdata.engine.server.distribution.OfferStore;
import org.mcdata.engine.server.emergency.EmergencyStore;
import org.mcdata.engine.server.journal.Journal;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.site.EntryKind;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.engine.wire.FileHash;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.SdsSignalling;

@ParameterizedClass
@EnumSource(Home.class)
class ServerDatabaseTest {
  @Parameter Home home;
  private static final McDataId ENGINE = McDataId.of("engine", "fire.example");
  private static final McDataId LADDER = McDataId.of("o'ladder", "fire.example");
  private static final McDataId OPS = McDataId.of("ops", "fire.example");
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
  private static final QueueStore.Packed CONTENTS =
      new QueueStore.Packed(
          Service.SDS, new Part("a/b", Bytes.of(new byte[] {0, -1, 13, 10})), false);

  @TempDir Path folder;
  private ServerDatabase database;

  @BeforeEach
  void open() {
    database = home.open(folder);
  }

  @AfterEach
  void close() {
    database.close();
  }

  @Test
  void theQueueSurvivesReopeningAndAParcelGoesWithItsLastDelivery() {
    Parcel alert = new Parcel(1, Rank.alert("alert of engine"), NOON);
    commit(
        () -> {
          QueueStore queue = database.queue();
          List.of(alert, parcel(2), parcel(3))
              .forEach(parcel -> queue.add(parcel, CONTENTS, List.of(LADDER, ENGINE)));
          queue.settle(1, places(0), NOON);
          queue.settle(2, places(0, 1), NOON);
          queue.settle(3, places(1), NOON);
          queue.settle(3, places(0), NOON);
        });

    afterReopening(
        () -> {
          assertThat(database.queue().entries())
              .containsExactly(new QueueStore.Owed(alert, ENGINE, 1));
          assertThat(Stream.of(1, 2, 3).map(id -> database.queue().contents(id)))
              .containsExactly(Optional.of(CONTENTS), Optional.empty(), Optional.empty());
          assertThat(database.queue().lastParcelId()).isEqualTo(1);
        });
  }

  @Test
  void aReturnableParcelCanBePutBackUntilItIsPurged() {
    var returnable = new QueueStore.Packed(Service.SDS, CONTENTS.body(), true);
    var again = new QueueStore.Owed(parcel(1), ENGINE, 1);
    commit(
        () -> {
          QueueStore queue = database.queue();
          for (int id = 1; id <= 3; id++) {
            queue.add(parcel(id), returnable, List.of(LADDER, ENGINE));
            queue.settle(id, places(0, 1), NOON.plusSeconds(id));
          }
          assertThat(queue.putBack(1, ENGINE)).contains(again);
          assertThat(queue.putBack(1, OPS)).isEmpty();
          queue.purge(NOON.plusSeconds(3));
        });

    afterReopening(
        () -> {
          assertThat(database.queue().entries()).containsExactly(again);
          assertThat(database.queue().contents(2)).isEmpty();
          assertThat(database.queue().contents(3)).contains(returnable);
        });
  }

  @Test
  void filesAndOffersSurviveReopeningAndUnlistedBodiesAreSwept() throws IOException {
    var file =
        new FileStore.StoredFile(
            UUID.randomUUID(), ENGINE, 5L << 30, FileHash.parse("sha-1:0A:FF").orElseThrow(), NOON);
    Payload.File described =
        Payload.File.of("o'plan.pdf", "application/pdf", 7).at("/files/x", null);
    Target to = new Target.ToGroup(OPS);
    Offer offer =
        new Offer(
            UUID.randomUUID(),
            file.id(),
            ENGINE,
            to,
            FdSignalling.of(Sds.of(to, NOON, List.of(described)), described),
            Urgency.EMERGENCY,
            NOON,
            NOON.plusSeconds(9));
    commit(
        () -> {
          database.files().add(file);
          database
              .offers()
              .add(new OfferStore.Stored(offer, Map.of(LADDER, Offer.Stage.STREAMING)));
          database.offers().setStage(offer.id(), LADDER, Offer.Stage.WAITING);
        });
    FileBodies bodies = database.fileBodies();
    bodies.keepOnly(Set.of());
    Path listed = Files.createFile(bodies.pathOf(file.id()));
    Path orphan = Files.createFile(bodies.pathOf(UUID.randomUUID()));
    Path foreign = Files.createFile(orphan.resolveSibling("notes.txt"));
    bodies.keepOnly(Set.of(file.id()));

    assertThat(List.of(listed, orphan, foreign))
        .map(Files::exists)
        .containsExactly(true, false, true);
    afterReopening(
        () -> {
          assertThat(database.files().all()).containsExactly(file);
          assertThat(database.offers().all())
              .containsExactly(new OfferStore.Stored(offer, Map.of(LADDER, Offer.Stage.WAITING)));
        });
    commit(
        () -> {
          database.files().remove(file.id());
          database.offers().remove(offer.id());
        });
    afterReopening(
        () ->
            assertThat(List.of(database.files().all(), database.offers().all()))
                .allMatch(List::isEmpty));
  }

  @Test
  void aMessageAndEachReportAreStoredOnce() {
    SentMessage message = message(10, UUID.randomUUID());
    var delivered = new SentMessageStore.StoredReport(10, LADDER, Disposition.DELIVERED, NOON);
    var read = new SentMessageStore.StoredReport(10, LADDER, Disposition.READ, NOON);
    commit(
        () -> {
          assertThat(List.of(message, message(20, message.signalling().messageId())))
              .map(database.sentMessages()::add)
              .containsExactly(true, false);
          assertThat(List.of(delivered, delivered, read))
              .map(database.sentMessages()::addReport)
              .containsExactly(true, false, true);
          database.sentMessages().markPassedOn(delivered);
        });

    afterReopening(
        () -> {
          SentMessageStore store = database.sentMessages();
          assertThat(store.find(ENGINE, message.signalling().messageId())).containsExactly(message);
          assertThat(store.ofParcel(11)).contains(message);
          assertThat(store.ofParcel(12)).isEmpty();
          assertThat(store.reportsNotPassedOn()).containsExactly(read);
          assertThat(database.queue().lastParcelId()).isEqualTo(11);
          store.purge(NOON.plusMillis(1));
          assertThat(store.ofParcel(10)).isEmpty();
          assertThat(store.reportsOn(10)).isEmpty();
        });
  }

  @Test
  void theSiteKeepsItsOrderAndAffiliationsTheirClients() {
    var kept = new AffiliationStore.Affiliation(ENGINE, "a", OPS);
    var removed = new AffiliationStore.Affiliation(ENGINE, "b", OPS);
    commit(
        () -> {
          List.of(entry("z", "old"), entry("a", "{}"), entry("z", "new"))
              .forEach(database.site()::put);
          List.of(kept, removed).forEach(database.affiliations()::add);
          database.affiliations().remove(removed);
        });

    afterReopening(
        () -> {
          assertThat(database.site().entries())
              .containsExactly(entry("z", "new"), entry("a", "{}"));
          assertThat(database.affiliations().all()).containsExactly(kept);
        });
  }

  @Test
  void openAlarmsTheLastClosedAndGroupsStatesSurviveReopening() {
    Alarm.Origin origin = new Alarm.Origin(ENGINE, OPS, true, "Operations");
    AlarmEvent press =
        AlarmEvent.of(NOON, AlarmEvent.Kind.ALERT, ENGINE, "")
            .withPosition(new Position(-33.86, 151.21));
    List<Alarm> raised =
        Stream.generate(() -> Alarm.raised(UUID.randomUUID(), origin, press)).limit(3).toList();
    Alarm parked =
        raised.get(0).after(AlarmAction.park(Duration.ofMinutes(5), "集合").asEvent(LADDER, NOON));
    IntFunction<Alarm> closed =
        n ->
            raised
                .get(n)
                .after(
                    AlarmAction.close(Resolution.TEST, "drill")
                        .asEvent(LADDER, NOON.plusSeconds(n)));
    var state =
        new EmergencyStore.StoredState(new GroupState(OPS, Urgency.EMERGENCY, ENGINE, NOON), true);
    commit(
        () -> {
          Stream.concat(raised.stream(), Stream.of(parked, closed.apply(2), closed.apply(1)))
              .forEach(database.emergencies()::put);
          List.of(state, state).forEach(database.emergencies()::put);
        });

    afterReopening(
        () -> {
          assertThat(database.emergencies().alarms(1)).containsExactly(closed.apply(2), parked);
          assertThat(database.emergencies().states()).containsExactly(state);
        });
  }

  @Test
  void aRetriedBatchIsNotAppliedTwiceAndAFailedOneNotAtAll() {
    JournalEntry entry =
        new JournalEntry(
            NOON, LADDER, JournalEntry.Action.SIGNED_IN, "'); DROP TABLE journal; --", "集合");
    UUID batch = UUID.randomUUID();
    database.commit(batch, () -> database.journal().append(entry));
    database.commit(batch, () -> database.journal().append(entry));

    assertThatThrownBy(
            () ->
                commit(
                    () -> {
                      database.journal().append(entry);
                      List.of(1, 1)
                          .forEach(
                              id -> database.queue().add(parcel(id), CONTENTS, List.of(ENGINE)));
                    }))
        .as("a fault of the work is no outage")
        .isNotInstanceOf(Problem.class);
    afterReopening(
        () ->
            assertThat(database.journal().after(0, 10))
                .containsExactly(new Journal.Line(1, entry, database.journal().head().hash())));
  }

  private void commit(Runnable work) {
    database.commit(UUID.randomUUID(), work);
  }

  private void afterReopening(Runnable check) {
    close();
    open();
    database.read(check);
  }

  private static Parcel parcel(long id) {
    return new Parcel(id, Rank.of(Urgency.NORMAL, 0), NOON);
  }

  private static BitSet places(int... each) {
    BitSet places = new BitSet();
    IntStream.of(each).forEach(places::set);
    return places;
  }

  private static SiteStore.StoredEntry entry(String name, String json) {
    return new SiteStore.StoredEntry(EntryKind.USER, name, json, Bytes.utf8(json), Bytes.EMPTY);
  }

  private static SentMessage message(long id, UUID messageId) {
    var signalling =
        new SdsSignalling(
            NOON, messageId, messageId, null, null, DispositionRequest.READ, null, null, null);
    return new SentMessage(
        id, ENGINE, new Target.ToGroup(OPS), signalling, NOON, Set.of(LADDER), Set.of(), 0);
  }
}
