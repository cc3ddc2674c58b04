package org.mcdata.console.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.OffNetworkClient;
import org.mcdata.engine.client.OffNetworkSettings;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.site.SiteFile;

/** The server is lost and comes back, with a crew on the loopback interface meanwhile. */
class OffNetworkWindowTest extends InWindow {
  private static final String ADDRESSED =
      SITE.replace(
          "\"displayName\": \"Operations\",",
          "\"displayName\": \"Operations\", \"offNetworkAddress\": \"239.255.77.1\",");
  private static final McDataId CONTROL = McDataId.of("control", "fire.test");

  private final List<ReceivedSds> heard = new CopyOnWriteArrayList<>();
  private volatile boolean refusing;
  private final String loopback =
      OffNetworkClient.interfaces().stream()
          .filter(device -> device.inetAddresses().allMatch(InetAddress::isLoopbackAddress))
          .findFirst()
          .orElseThrow()
          .getName();

  @Test
  void whatIsSaidWithNoServerIsMarkedOutlastsARestartAndThenReachesTheServerOnce()
      throws IOException {
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts(), ADDRESSED);
    goOffNetwork(server);
    OffNetworkClient engine = crew();
    shows("#offNetworkBanner", "1 other in reach");

    Path plan = Files.writeString(data.resolve("plan.txt"), "stairs ".repeat(3_000));
    engine.send(engine.compose(OPERATIONS, List.of(new Payload.Text("Hydrant 7 is dry"))));
    engine.files().send(engine.compose(OPERATIONS, List.of(FileTransfers.describe(plan))), plan);
    shows(".message", "unverified · off-network");
    shows(".message", "Downloaded");
    send("Use hydrant 9");
    shows(".message .state", "delivered: 1");
    engine.raiseAlert(null, null);
    shows("#alarmBanner", "Engine 12 · Operations (unverified)");
    picture("off-network");

    closeConsole();
    signIn(server.url());
    shows("#offNetworkBanner", "1 other in reach");
    shows("#alarmBanner", "Engine 12");
    robot.push(KeyCode.F1);
    soon(
        () ->
            assertThat(heard)
                .map(message -> message.sds().text())
                .containsExactly("Use hydrant 9", "Control 1 has seen your call for help."));

    startServer(server.address(), ADDRESSED);
    shows("#offNetworkBanner", "The server is there");
    List<Alarm> served = new CopyOnWriteArrayList<>();
    McDataClient colleague = colleague(server, served);
    soon(
        () ->
            assertThat(served)
                .anyMatch(
                    alarm -> alarm.isUnverified() && CONTROL.equals(alarm.handling().owner())));
    assertThat(stored(colleague)).as("before the user has had a say").isEmpty();

    robot.push(KeyCode.SHIFT, KeyCode.F3);
    shows(".sheet", "no longer hear crews");
    robot.push(KeyCode.ENTER);
    soon(
        () ->
            assertThat(stored(colleague))
                .map(object -> object.content().text())
                .containsExactlyInAnyOrder("Hydrant 7 is dry", "plan.txt", "Use hydrant 9"));
    StoredObject file =
        stored(colleague).stream()
            .filter(object -> object.file().isPresent())
            .findFirst()
            .orElseThrow();
    colleague.store().download(file, data.resolve("copy")).outcome().join();
    assertThat(data.resolve("copy")).hasSameTextualContentAs(plan);
    assertThat(served).map(Alarm::id).containsOnly(served.get(0).id());
    eventually(() -> assertThat(nodes("#offNetworkBanner, #offNetworkStatus")).isEmpty());
    eventually(
        () ->
            assertThat(texts("#inHandBanner"))
                .filteredOn(text -> text.contains("Engine 12"))
                .hasSize(1));
  }

  @Test
  void aDeclinedHistoryStaysHereAndWhatWasStillWaitingGoesByTheServer() {
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts(), ADDRESSED);
    goOffNetwork(server);
    send("Only for those in reach");
    shows(".message", "sent off-network");
    choose("Rail North");
    shows(".composer", "Rail North cannot be reached off-network");
    choose("Medic 7");
    shows("#conversationName", "Medic 7");
    send("Call in");
    shows(".message .state", "waiting");
    OffNetworkClient vanishing = crew();
    shows("#offNetworkBanner", "1 other in reach");
    refusing = true;
    choose("Engine 12");
    shows("#conversationName", "Engine 12");
    send("Turn back");
    shows(".message", "sent off-network");
    vanishing.close();

    robot.push(KeyCode.SHIFT, KeyCode.F3);
    shows(".sheet", "The server still cannot be reached");
    robot.push(KeyCode.SPACE);
    robot.push(KeyCode.ENTER);
    shows("#linkBanner", "Nothing is arriving");
    startServer(server.address(), ADDRESSED);

    Radio medic = closing(new Radio(server.url(), "medic"));
    soon(() -> assertThat(medic.texts()).containsExactly("Call in"));
    McDataClient colleague = colleague(server, new CopyOnWriteArrayList<>());
    soon(
        () ->
            assertThat(stored(colleague))
                .map(object -> object.content().text())
                .containsExactlyInAnyOrder("Call in", "Turn back"));
    eventually(() -> assertThat(nodes("#offNetworkStatus")).isEmpty());
  }

  private void goOffNetwork(LocalServer server) {
    signIn(server.url());
    shows("#linkStatus", "Connected");
    server.close();
    shows("#linkBanner", "Nothing is arriving");
    robot.push(KeyCode.SHIFT, KeyCode.F3);
    shows(".sheet", "This PC only");
    send(loopback);
    shows("#offNetworkBanner", "On " + loopback + ", with nobody in reach");
  }

  private OffNetworkClient crew() {
    return closing(
        OffNetworkClient.open(
            new OffNetworkSettings(
                loopback, SiteFile.parse(ADDRESSED, "the test's site").profileOf("engine")),
            new ClientListener() {
              @Override
              public void messageReceived(ReceivedSds message) {
                if (refusing) {
                  throw new Problem("The disk is full.");
                }
                heard.add(message);
              }
            }));
  }

  /** Another device of the same dispatcher. */
  private McDataClient colleague(LocalServer server, List<Alarm> alarms) {
    McDataClient client =
        closing(
            McDataClient.connect(
                ClientSettings.of(server.url(), "control", "control-passphrase")
                    .withEvents()
                    .withoutReceiving(),
                new ClientListener() {
                  @Override
                  public void alarmsChanged(List<Alarm> changed, boolean complete) {
                    alarms.addAll(changed);
                  }
                }));
    client.ready().join();
    return client;
  }

  private static List<StoredObject> stored(McDataClient client) {
    return client
        .store()
        .search(CONTROL, Selection.newest(Criteria.ANY, 50))
        .join()
        .objects()
        .stream()
        .filter(object -> !object.content().text().contains("has seen your call"))
        .toList();
  }
}
