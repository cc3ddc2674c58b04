package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.McDataServer;
import org.mcdata.engine.server.MemoryStorage;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.TestSite;

/** Real clients and a real server. Each try has a user of its own, with two devices. */
class StoreReplicaTest {
  private static final int TRIES = 40;

  private McDataServer server;
  private int tried;

  enum Move {
    RECEIVE,
    UPLOAD,
    FLAG,
    UNFLAG,
    COPY,
    MOVE,
    DELETE,
    CREATE_FOLDER,
    MOVE_FOLDER,
    COPY_FOLDER,
    DELETE_FOLDER,
    SYNCHRONISE
  }

  /** The numbers pick among what that device can see. */
  record Step(int device, Move move, int one, int other) {}

  @BeforeProperty
  void start() {
    TestSite site = new TestSite();
    IntStream.range(0, TRIES).forEach(n -> site.user("unit" + n, ""));
    server =
        McDataServer.start(
            ServerAddress.anyLoopbackPorts(),
            new MemoryStorage(),
            Path.of("target", UUID.randomUUID() + ".key"),
            site.file());
  }

  @AfterProperty
  void stop() {
    server.close();
  }

  @Property(tries = TRIES, seed = "23282", shrinking = ShrinkingMode.OFF)
  void twoDevicesThatChangeAStoreWhileApartEndUpEqual(@ForAll("stories") List<Step> story) {
    String name = "unit" + tried++;
    ClientSettings settings =
        ClientSettings.of(server.url(), name, TestSite.passwordOf(name)).withoutReceiving();
    try (McDataClient first = McDataClient.connect(settings, new ClientListener() {});
        McDataClient second =
            McDataClient.connect(
                settings.withClientId(UUID.randomUUID()), new ClientListener() {})) {
      List<McDataClient> clients = List.of(first, second);
      List<StoreReplica> copies = List.of(new StoreReplica(), new StoreReplica());
      clients.forEach(client -> client.ready().join());
      IntConsumer synchronise =
          device -> copies.get(device).synchronise(clients.get(device).store()).join();
      Runnable receive =
          () ->
              first
                  .send(first.compose(TestSite.toUser(name), List.of(new Payload.Text("note"))))
                  .join();
      Collections.nCopies(3, receive).forEach(Runnable::run);
      Stream.of("Harbour", "Rail")
          .forEach(
              folder ->
                  copies
                      .get(0)
                      .change(
                          new StoreAction.CreateFolder(UUID.randomUUID(), Folder.ROOT, folder)));
      IntStream.of(0, 1).forEach(synchronise);

      for (Step step : story) {
        switch (step.move()) {
          case RECEIVE -> receive.run();
          case SYNCHRONISE -> synchronise.accept(step.device());
          default -> copies.get(step.device()).change(actionOf(step, copies.get(step.device())));
        }
      }
      IntStream.of(0, 1, 0).forEach(synchronise);

      List<StoredObject> truth =
          first
              .store()
              .search(TestSite.id(name), Selection.newest(Criteria.ANY, Selection.MAX_PAGE))
              .join()
              .objects();
      List<Folder> folders = first.store().folders(TestSite.id(name)).join();
      for (StoreReplica copy : copies) {
        assertThat(copy.objects()).containsExactlyInAnyOrderElementsOf(truth);
        assertThat(copy.folders()).isEqualTo(folders);
      }
      assertThat(folders)
          .map(Folder::id)
          .containsAll(truth.stream().map(StoredObject::folder).toList());
    }
  }

  @Provide
  Arbitrary<List<Step>> stories() {
    Arbitrary<Integer> pick = Arbitraries.integers().between(0, 11);
    return Combinators.combine(Arbitraries.of(0, 1), Arbitraries.of(Move.class), pick, pick)
        .as(Step::new)
        .list()
        .ofMinSize(10)
        .ofMaxSize(40);
  }

  private static StoreAction actionOf(Step step, StoreReplica seen) {
    List<StoredObject> objects = seen.objects();
    List<String> object =
        objects.isEmpty() ? List.of() : List.of(objects.get(step.one() % objects.size()).id());
    String source = seen.folders().get(step.one() % seen.folders().size()).id();
    String folder = seen.folders().get(step.other() % seen.folders().size()).id();
    return switch (step.move()) {
      case UPLOAD ->
          new StoreAction.Upload(
              new ReceivedSds(TestSite.id("engine"), Radio.text(TestSite.toGroup("ops"), "heard")),
              folder);
      case FLAG, UNFLAG ->
          new StoreAction.Flag(
              object,
              step.other() % 2 == 0 ? StoredObject.SEEN : StoredObject.FLAGGED,
              step.move() == Move.FLAG);
      case COPY -> new StoreAction.Copy(object, folder);
      case MOVE -> new StoreAction.Move(object, folder);
      case DELETE -> new StoreAction.Delete(object);
      case CREATE_FOLDER -> new StoreAction.CreateFolder(UUID.randomUUID(), folder, "Harbour");
      case MOVE_FOLDER -> new StoreAction.MoveFolder(source, folder, "");
      case COPY_FOLDER -> new StoreAction.CopyFolder(source, UUID.randomUUID(), folder, "");
      default -> new StoreAction.DeleteFolder(source);
    };
  }
}
