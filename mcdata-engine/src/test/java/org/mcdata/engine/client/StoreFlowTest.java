package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toUser;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.TestSite;

class StoreFlowTest extends LoopbackTest {
  @Test
  void aLateMemberOfALosslessGroupGetsTheConversationSoFarOnceAndItsFiles() throws IOException {
    start(new TestSite().service("'aggregationSeconds': 0").group("ops", "'lossless': true"));
    Crew engine = crew("engine");
    Path plan = file("plan.pdf", 200_000);
    Sds first =
        engine
            .client
            .compose(OPS, List.of(new Payload.Text("first")))
            .asking(DispositionRequest.DELIVERY, Set.of(id("medic")));
    engine.client.send(first).join();
    engine.say(OPS, "x".repeat(5_000)).join();
    assertThat(engine.client.files().stream(offer(engine, OPS, plan), plan, 0).outcome().join())
        .isEqualTo(ACCEPTED);
    eventually(() -> assertThat(engine.reported()).containsExactly("medic STORED"));

    Crew medic = connect(settings("medic").withGroups(group -> false)).ready();
    medic.client.affiliate(id("ops")).join();

    ReceivedSds offered = medic.message(2);
    assertThat(medic.texts()).containsExactly("first", "x".repeat(5_000), "");
    assertThat(medic.client.files().download(offered, folder.resolve("got")).outcome().join())
        .isEqualTo(ACCEPTED);
    assertThat(folder.resolve("got")).hasSameBinaryContentAs(plan);
    eventually(
        () -> assertThat(engine.reported()).contains("medic DELIVERED", "medic FILE_DOWNLOADED"));
    eventually(
        () ->
            assertThat(find(medic, "medic", Criteria.ANY.flagged(Set.of(StoredObject.RECENT))))
                .isEmpty());
  }

  @Test
  void aFileThatWasWithdrawnWhileItsRecipientWasAwayIsKnownToBeGone() throws IOException {
    start(new TestSite().user("medic", "'lossless': true"));
    Crew engine = crew("engine");
    Path plan = file("plan.pdf", 100);
    Sds offer = offer(engine, toUser("medic"), plan);
    engine.client.files().send(offer, plan).outcome().join();
    engine.client.files().withdraw(offer).join();

    Crew medic = crew("medic");

    assertThat(
            refusalOf(
                medic
                    .client
                    .files()
                    .download(medic.message(0), folder.resolve("x"))
                    .outcome()
                    .join()))
        .isEqualTo(Refusal.UNKNOWN_FILE);
  }

  @Test
  void aMessageThatTheProgramDidNotKeepStaysWaiting() {
    start(new TestSite().user("medic", "'lossless': true"));
    crew("engine").say(toUser("medic"), "call in").join();
    CompletableFuture<Void> tried = new CompletableFuture<>();
    try (McDataClient failing =
        McDataClient.connect(
            settings("medic"),
            new ClientListener() {
              @Override
              public void messageReceived(ReceivedSds message) {
                tried.complete(null);
                throw new Problem("The disk is full.");
              }
            })) {
      tried.join();
      failing.store().choices().join();
    }

    assertThat(crew("medic").message(0).sds().text()).isEqualTo("call in");
  }

  @Test
  void aKeptFileOutlastsItsOfferAndARestartAndIsSentOnFromTheStore() throws IOException {
    TestSite site = new TestSite().service("'fileAvailabilitySeconds': 1");
    start(site);
    Crew engine = crew("engine");
    Crew medic = crew("medic");
    Path kept = file("kept.bin", 3_000_000);
    Path lost = file("lost.bin", 10);
    engine.client.files().sendAndKeep(offer(engine, toUser("medic"), kept), kept).outcome().join();
    engine.client.files().send(offer(engine, toUser("medic"), lost), lost).outcome().join();
    eventually(() -> assertThat(medic.gone).hasSize(2));
    server.close();
    start(site);
    Crew again = crew("engine");
    Crew ladder = crew("ladder");

    List<StoredObject> files = find(again, "engine", Criteria.ANY);
    assertThat(storage.fileBodies().bodies()).hasSize(1);
    assertThat(
            refusalOf(
                again.client.store().download(files.get(1), folder.resolve("x")).outcome().join()))
        .isEqualTo(Refusal.UNKNOWN_FILE);
    assertThatThrownBy(
            again.client.store().change(new StoreAction.KeepFile(files.get(1).id()))::join)
        .cause()
        .isInstanceOfSatisfying(
            StoreRefusal.class,
            refusal -> assertThat(refusal.reason()).isEqualTo(StoreRefusal.Reason.UNKNOWN_FILE));

    Payload.File stored = files.get(0).file().orElseThrow();
    assertThat(
            refusalOf(
                ladder.client.store().forward(ladder.client.compose(OPS, List.of(stored))).join()))
        .isEqualTo(Refusal.NOT_PERMITTED);
    assertThat(again.client.store().forward(again.client.compose(OPS, List.of(stored))).join())
        .isEqualTo(ACCEPTED);
    assertThat(ladder.message(0).sds().file().orElseThrow().name()).isEqualTo("kept.bin");
    assertThat(
            ladder
                .client
                .store()
                .download(find(ladder, "ladder", Criteria.ANY).get(0), folder.resolve("got"))
                .outcome()
                .join())
        .isEqualTo(ACCEPTED);
    assertThat(folder.resolve("got")).hasSameBinaryContentAs(kept);
  }

  @Test
  void aWithdrawnFileStaysOnlyInTheRecordAndWithWhoeverKeptIt() throws IOException {
    start(new TestSite());
    Crew engine = crew("engine");
    Crew medic = crew("medic");
    Crew ladder = crew("ladder");
    Crew control = crew("control");
    Path plan = file("plan.pdf", 100);
    Sds offer = offer(engine, OPS, plan);
    engine.client.files().send(offer, plan).outcome().join();
    medic
        .client
        .store()
        .change(new StoreAction.KeepFile(find(medic, "medic", Criteria.ANY).get(0).id()))
        .join();

    engine.client.files().withdraw(offer).join();

    Criteria files = Criteria.ANY.ofKinds(Set.of(StoredObject.Kind.FILE));
    assertThat(
            List.of(
                find(ladder, "ladder", files),
                find(medic, "medic", files),
                find(control, "mcdata", files)))
        .map(found -> found.get(0).file().orElseThrow().url().isEmpty())
        .containsExactly(true, false, false);
  }

  @Test
  void aChangeOnOneConsoleIsToldToTheUsersOther() {
    start(new TestSite());
    Crew one = console("control");
    Crew other = console("control");

    one.client
        .store()
        .change(new StoreAction.CreateFolder(UUID.randomUUID(), Folder.ROOT, "Harbour"))
        .join();

    eventually(() -> assertThat(other.changedStores).containsExactly(id("control")));
    assertThat(other.client.store().folders(id("control")).join())
        .map(Folder::name)
        .contains("Harbour");
    assertThat(other.client.store().store(OPS, false).join()).isEqualTo(ACCEPTED);
    assertThat(one.client.store().choices().join().stores(OPS)).isFalse();
    assertThat(one.client.store().accounts().join().others())
        .map(Party::name)
        .containsExactly("control2", "engine", "ladder", "medic");
  }

  private static List<StoredObject> find(Crew reader, String account, Criteria criteria) {
    return reader
        .client
        .store()
        .search(id(account), Selection.oldest(criteria, 10))
        .join()
        .objects();
  }
}
