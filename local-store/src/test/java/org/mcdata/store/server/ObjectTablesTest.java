package org.mcdata.store.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.Backfill;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.disposition.SentMessageStore;
import org.mcdata.engine.server.messagestore.Holders;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.engine.server.messagestore.Packed;
import org.mcdata.engine.server.messagestore.StoredBody;

@ParameterizedClass
@EnumSource(Home.class)
class ObjectTablesTest {
  @Parameter Home home;
  private static final Party ENGINE =
      new Party(McDataId.of("o'engine", "fire.example"), "Engine '12'", false);
  private static final Party OPS = new Party(McDataId.of("ops", "fire.example"), "作戦", true);
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

  @TempDir Path folder;

  @Test
  void bodiesFilingsAndTombstonesSurviveReopeningAndNoNumberIsUsedTwice() {
    StoredBody message =
        new StoredBody(
            1,
            NOON,
            ENGINE,
            OPS,
            Packed.of(Bytes.utf8("head"), List.of(Bytes.utf8("part")), Urgency.EMERGENCY, true),
            true,
            7,
            UUID.randomUUID(),
            new StoredBody.Standing(
                Holders.of(IntStream.of(20_000, 0, 127, 128)), Holders.only(128), true));
    StoredBody event =
        StoredBody.ofEvent(
            2,
            NOON,
            null,
            OPS,
            StoredObject.Event.of(
                StoredObject.Step.ALARM_ESCALATED, Urgency.EMERGENCY, ENGINE, null, ""));
    ObjectStore.Filing filing =
        new ObjectStore.Filing(7, 1, 1, Folder.DELETED, Set.of(StoredObject.SEEN, "mine"), 4);
    ObjectStore.Tombstone tombstone = new ObjectStore.Tombstone(6, 2, 2, Holders.only(0));
    commit(
        database -> {
          ObjectStore store = database.objects();
          IntStream.range(0, 9).forEach(change -> store.nextChange());
          Stream.of(message, event).forEach(store::add);
          store.put(new ObjectStore.Filing(7, 1, 1, Folder.INBOX, Set.of(), 3));
          store.put(filing);
          Stream.of(new ObjectStore.Tombstone(5, 0, 0, Holders.only(7)), tombstone)
              .forEach(store::add);
          store.forgetTombstones(5);
        });

    commit(
        database -> {
          ObjectStore store = database.objects();
          assertThat(store.bodiesAfter(0, 9)).containsExactly(message, event);
          assertThat(store.body(1).orElseThrow().standing().holders().stream())
              .containsExactly(0, 127, 128, 20_000);
          assertThat(
                  List.of(
                      store.filingsAfter(0, 9),
                      store.filingsOf(1),
                      store.filingsOf(1, 7),
                      store.filingsIn(7, Folder.DELETED, 9)))
              .containsOnly(List.of(filing));
          assertThat(store.tombstonesAfter(0, 9)).containsExactly(tombstone);
          assertThat(store.horizon()).isEqualTo(5);
          assertThat(store.nextChange()).isEqualTo(10);

          store.setStanding(2, message.standing());
          store.removeBody(1);
          assertThat(store.isFiled(1)).isFalse();
          assertThat(store.bodiesAfter(0, 9))
              .map(StoredBody::standing)
              .containsExactly(message.standing());
        });
  }

  @Test
  void aFileIsNeededAndItsMessagesReportsAreKeptUntilItsLastBodyGoes() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.txt"), "north stairs");
    Sds offer = Sds.of(OPS.target(), NOON, List.of(Payload.File.of("plan.txt", "text/plain", 12)));
    try (ServerDatabase database = home.open(folder)) {
      Backfill.into(
          database,
          Stream.of(
              new Backfill.Past(
                  NOON,
                  ENGINE,
                  OPS,
                  new StoredObject.Message(offer),
                  Set.of(ENGINE.id()),
                  List.of(new Receipt(ENGINE, true, DeliveryState.DOWNLOADED, NOON)),
                  plan)));
    }

    commit(
        database -> {
          FileStore files = database.files();
          FileStore.StoredFile kept = files.keptFor(1).orElseThrow();
          files.keep(2, kept);
          assertThat(database.fileBodies().pathOf(kept.id())).hasContent("north stairs");
          assertThat(files.allKept()).containsExactly(kept.id());
          assertThat(Stream.of(1, 2))
              .map(body -> files.release(body) && files.isNeeded(kept.id()))
              .containsExactly(true, false);

          SentMessageStore sent = database.sentMessages();
          sent.purge(NOON.plusSeconds(1));
          long key = sent.storedAs(1).orElseThrow().id();
          assertThat(sent.reportsOn(key))
              .map(SentMessageStore.StoredReport::disposition)
              .containsExactly(Disposition.FILE_DOWNLOADED);
          sent.setStoredAs(key, SentMessage.NOT_STORED);
          sent.purge(NOON.plusSeconds(1));
          assertThat(sent.reportsOn(key)).isEmpty();
        });
  }

  private void commit(Consumer<ServerDatabase> work) {
    try (ServerDatabase database = home.open(folder)) {
      database.commit(UUID.randomUUID(), () -> work.accept(database));
    }
  }
}
