package org.mcdata.console.app;

import static javafx.scene.input.KeyCode.CONTROL;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.server.ServerAddress;

/** The Archive, with the console, a server and radios over loopback. */
class ArchiveWindowTest extends InWindow {
  private static final McDataId CONTROL_1 = McDataId.of("control", "fire.test");

  @TempDir Path documents;

  @Test
  void aMessageIsFoundInAnotherUsersStoreWithItsContextAndExported() throws IOException {
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts());
    Radio engine = closing(new Radio(server.url(), "engine"));
    Radio medic = closing(new Radio(server.url(), "medic"));
    Target toEngine = new Target.ToUser(McDataId.of("engine", "fire.test"));
    Target toMedic = new Target.ToUser(McDataId.of("medic", "fire.test"));
    engine.say(toMedic, "Where do you want us?").join();
    medic.say(toEngine, "Behind the Café <b>Rouge</b>").join();
    engine.say(toMedic, "On our way").join();
    soon(() -> assertThat(engine.texts()).hasSize(1));
    engine.client.markRead(engine.received.get(0)).join();
    signIn(server.url());

    robot.push(CONTROL, KeyCode.DIGIT4);
    shows("#results", "Nothing is stored here");
    robot.push(CONTROL, KeyCode.B);
    send("medic");
    shows("#storeNote", "journalled");
    type("cafe");
    eventually(() -> assertThat(texts("#results .hit")).containsExactly("Café"));
    robot.push(KeyCode.DOWN);
    eventually(
        () ->
            assertThat(texts("#around"))
                .containsSubsequence("Where do you want us?", "On our way"));
    shows("#archiveReceipts", "read");
    assertThat(fromScreen(() -> nodes("#deleteStored"))).isEmpty();

    Path report = documents.resolve("report.html");
    robot.push(CONTROL, KeyCode.E).push(KeyCode.ENTER);
    send(report.toString());
    shows("#job", "Exported 1 entry");
    assertThat(Files.readString(report)).contains("&lt;b&gt;Rouge").doesNotContain("On our way");
  }

  @Test
  void aStatusOfAGroupThatTheDispatcherIsNotInShowsByItsLabel() {
    String site =
        SITE.replace(
            "[\"control\", \"engine\"]",
            "[\"medic\", \"engine\"], \"statuses\": {\"1\": \"Line clear\"}");
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts(), site);
    Radio engine = closing(new Radio(server.url(), "engine"));
    closing(new Radio(server.url(), "medic"));
    Target rail = new Target.ToGroup(McDataId.of("rail", "fire.test"));
    engine.client.send(engine.client.compose(rail, List.of(Payload.EnhancedStatus.of(1)))).join();
    signIn(server.url());

    robot.push(CONTROL, KeyCode.DIGIT4);
    shows("#results", "Nothing is stored here");
    robot.push(CONTROL, KeyCode.B);
    send("engine");
    shows("#results", "Status: Line clear");
  }

  @Test
  void aNewConsoleCatchesUpFilesItsStoreAndReplaysTheIncident() throws IOException {
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts());
    Radio engine = closing(new Radio(server.url(), "engine"));
    Radio other = closing(new Radio(server.url(), "control"));
    Path plan = Files.writeString(documents.resolve("plan.txt"), "Stairs at the rear");
    other.say(OPERATIONS, "Use hydrant 9").join();
    engine.client.files().send(engine.offer(OPERATIONS, plan), plan).outcome().join();
    soon(() -> assertThat(other.received).hasSize(1));
    signIn(server.url());
    shows(".message:own", "Use hydrant 9");
    shows(".file", "plan.txt");

    robot.push(CONTROL, KeyCode.DIGIT4);
    shows("#resultCount", "of 2");
    robot.push(KeyCode.DOWN);
    shows("#storedFile", "plan.txt");
    robot.push(CONTROL, KeyCode.S);
    send(documents.resolve("saved.txt").toString());
    shows("#job", "Saved as");
    assertThat(documents.resolve("saved.txt")).hasSameBinaryContentAs(plan);
    robot.push(CONTROL, KeyCode.R);
    send("engine");
    soon(() -> assertThat(engine.received).anyMatch(message -> message.sds().file().isPresent()));

    MessageStore store = other.client.store();
    Selection deleted = Selection.newest(Criteria.ANY.in(Folder.DELETED), 9);
    robot.push(KeyCode.F6);
    shows("#notice", "Moved 1 message to Deleted");
    assertThat(store.search(CONTROL_1, deleted).join().objects()).hasSize(1);
    robot.push(CONTROL, KeyCode.Z);
    shows("#notice", "Undone");
    assertThat(store.search(CONTROL_1, deleted).join().objects()).isEmpty();
    store
        .change(
            new StoreAction.Delete(
                List.of(
                    store
                        .search(CONTROL_1, Selection.oldest(Criteria.ANY, 1))
                        .join()
                        .objects()
                        .get(0)
                        .id())))
        .join();
    shows("#results", "moved or deleted");

    other.client.alarms().setGroupState(OPERATIONS.id(), Urgency.EMERGENCY, "Roof collapse").join();
    robot.push(CONTROL, KeyCode.T).push(KeyCode.ENTER);
    shows("#incident", "Use hydrant 9");
    shows("#incident", "Roof collapse");
    assertThat(fromScreen(() -> texts("#standing"))).doesNotContain("EMERGENCY");
    robot.push(KeyCode.END);
    shows("#standing", "EMERGENCY");
    robot.push(KeyCode.F4).push(KeyCode.ENTER);
    send("Harbour Road");
    soon(
        () ->
            assertThat(store.holds().join())
                .singleElement()
                .matches(
                    hold ->
                        hold.name().equals("Harbour Road")
                            && hold.groups().equals(Set.of(OPERATIONS.id()))));
  }
}
