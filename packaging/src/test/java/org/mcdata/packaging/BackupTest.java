package org.mcdata.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoredObject;

class BackupTest {
  private static final Target CONTROL = new Target.ToUser(Station.id("control"));
  private static final McDataId SENDER = Station.id("engine1");
  private static final ClientListener DEAF = new ClientListener() {};

  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;

  private final List<String> accepted = new CopyOnWriteArrayList<>();

  @Test
  void whatWasAcceptedBeforeABackupUnderLoadOutlastsTheDatabase() throws IOException {
    Run server = launcher.start(Station.serve(home));
    URI url = Station.urlOf(server);
    List<String> beforeBackup;
    String lateCursor;
    try (McDataClient engine = Station.radio(url, "engine1", DEAF);
        McDataClient admin = Station.radio(url, "admin", DEAF)) {
      AtomicBoolean loaded = new AtomicBoolean(true);
      CompletableFuture<Void> load = CompletableFuture.runAsync(() -> sendWhile(loaded, engine));
      await().atMost(Run.PATIENCE).until(() -> accepted.size() > 20);
      beforeBackup = List.copyOf(accepted);
      launcher.start(Station.client(home, url, "backup", "admin", "b.zip")).exitsWith(0);
      loaded.set(false);
      load.join();
      send(engine, "after the backup");
      lateCursor = latestCursor(engine);
      assertThat(textOf(admin.operations().saveSupportBundle(home.resolve("support.zip")).join()))
          .contains("Backed up to", "engine1")
          .doesNotContain("PLANTED", Station.PASSWORD);
    }
    server.terminate().exitsWith(0);
    Path database = home.resolve("data/server/server.mv.db");
    byte[] cut = Arrays.copyOf(Files.readAllBytes(database), 9_000);
    Files.write(database, cut);
    Run damaged = launcher.start(Station.serve(home));
    Run restore =
        launcher.start(
            home,
            "restore",
            "b.zip",
            "--data",
            Files.createDirectory(home.resolve("new")).resolve("data"),
            "--json");

    assertThat(damaged.failsWith(1)).contains("damaged", "mcdata restore");
    assertThat(database).hasBinaryContent(cut);
    assertThat(restore.exitsWith(0).objects().get(0).get("journalWhole").asBoolean()).isTrue();
    try (McDataClient engine =
        Station.radio(
            Station.urlOf(launcher.start(Station.serve(home.resolve("new")))), "engine1", DEAF)) {
      List<String> found = allStored(engine);
      assertThat(found)
          .as("all up to one instant")
          .containsAll(beforeBackup)
          .isEqualTo(accepted.subList(0, found.size()));
      send(engine, "after the restore");
      Changes changes = engine.store().changes(lateCursor, Criteria.ANY).join();
      assertThat(changes.gap()).isTrue();
      assertThat(changes.objects())
          .map(object -> object.content().text())
          .containsExactly("after the restore");
    }
  }

  /** Every tenth is a file, which holds its own name. */
  private void sendWhile(AtomicBoolean loaded, McDataClient engine) {
    for (int number = 0; loaded.get(); number++) {
      String text = "PLANTED-" + number;
      if (number % 10 == 0) {
        Path file = write(home.resolve(text), text);
        Sds offer = engine.compose(CONTROL, List.of(FileTransfers.describe(file)));
        assertThat(engine.files().sendAndKeep(offer, file).outcome().join())
            .isInstanceOf(Outcome.Accepted.class);
      } else {
        send(engine, text);
      }
      accepted.add(text);
    }
  }

  private List<String> allStored(McDataClient engine) throws IOException {
    List<String> texts = new ArrayList<>();
    Selection selection = Selection.oldest(Criteria.ANY, Selection.MAX_PAGE);
    Page page;
    do {
      page = engine.store().search(SENDER, selection).join();
      for (StoredObject object : page.objects()) {
        Path copy = home.resolve("copy-" + object.id());
        if (object.file().isPresent()) {
          engine.store().download(object, copy).outcome().join();
        }
        texts.add(object.file().isPresent() ? Files.readString(copy) : object.content().text());
      }
      selection = selection.after(page);
    } while (page.hasMore());
    return texts;
  }

  private static String latestCursor(McDataClient engine) {
    return engine.store().changes("", Criteria.ANY.saying("backup")).join().cursor();
  }

  private static void send(McDataClient engine, String text) {
    assertThat(engine.send(engine.compose(CONTROL, List.of(new Payload.Text(text)))).join())
        .isInstanceOf(Outcome.Accepted.class);
  }

  private static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String textOf(Path bundle) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ZipFile zip = new ZipFile(bundle.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        text.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return text.toString();
  }
}
