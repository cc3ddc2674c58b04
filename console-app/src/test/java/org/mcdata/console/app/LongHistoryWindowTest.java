package org.mcdata.console.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import org.junit.jupiter.api.Test;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.session.Login;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.store.console.ConsoleStore;

/** A long history of rows of mixed height, with more arriving. */
class LongHistoryWindowTest extends InWindow {
  private static final int STORED = 10_000;
  private static final int BURST = 200;

  private record Place(String text, long y) {}

  @Test
  void theListFollowsTheEndButNeverMovesUnderAReaderWhoScrolledUp() {
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts());
    Radio engine = closing(new Radio(server.url(), "engine"));
    try (ConsoleStore store =
        ConsoleStore.open(Login.folder(data, Login.siteOf(server.url()), "control"))) {
      store
          .messages()
          .receiveAll(
              IntStream.range(0, STORED)
                  .mapToObj(
                      i ->
                          new ReceivedSds(
                              McDataId.of("medic", "fire.test"),
                              Sds.of(
                                  OPERATIONS,
                                  Instant.EPOCH,
                                  List.of(new Payload.Text("old " + i + "\nmore".repeat(i % 4))))))
                  .toList(),
              Instant.EPOCH);
    }
    signIn(server.url());
    shows("#linkStatus", "Connected");
    shows(".message .payload", "old " + (STORED - 1));
    engine.say(OPERATIONS, "first new");
    shows(".message .payload", "first new");

    // Small steps, through the loading of an earlier page: each must move the text by just that.
    for (int step = 0; step < 30; step++) {
      Place before = fromScreen(this::top);
      onScreen(() -> nodes("#history").get(0).fireEvent(wheel(200)));
      eventually(() -> assertThat(places()).contains(new Place(before.text(), before.y() + 200)));
    }
    // Two steps within one frame both count, as must a step just after a page has come.
    Place start = fromScreen(this::top);
    onScreen(
        () ->
            IntStream.range(0, 2).forEach(step -> nodes("#history").get(0).fireEvent(wheel(100))));
    eventually(() -> assertThat(places()).contains(new Place(start.text(), start.y() + 200)));
    Place reading = fromScreen(this::top);
    assertThat(Integer.parseInt(reading.text().split("\\s", -1)[1])).isLessThan(STORED - 100);
    IntStream.range(0, BURST).forEach(i -> engine.say(OPERATIONS, "burst " + i));
    type("typed meanwhile");
    shows("#conversations", "burst " + (BURST - 1));
    assertThat(fromScreen(this::top)).isEqualTo(reading);
    onScreen(() -> stage.setHeight(stage.getHeight() - 100));
    eventually(() -> assertThat(stage.getScene().getHeight()).isLessThan(700));
    assertThat(fromScreen(this::top)).isEqualTo(reading);
    eventually(
        () ->
            assertThat(((Button) nodes("#latest").get(0)).getText())
                .contains("New messages below"));

    robot.push(KeyCode.CONTROL, KeyCode.L);
    shows(".message .payload", "burst " + (BURST - 1));
    shows("#composer", "typed meanwhile");
    robot.push(KeyCode.CONTROL, KeyCode.U);
    eventually(() -> assertThat(places()).extracting(Place::text).contains("old 0"));
    eventually(
        () -> assertThat(stage.getScene().getRoot().lookupAll(".message")).hasSizeLessThan(60));
  }

  private Place top() {
    return places().get(0);
  }

  private List<Place> places() {
    return nodes(".message .payload").stream()
        .map(
            node ->
                new Place(
                    textsIn(node).findFirst().orElseThrow(),
                    Math.round(node.localToScene(0, 0).getY())))
        .sorted(Comparator.comparingLong(Place::y))
        .toList();
  }

  private static ScrollEvent wheel(double pixels) {
    return new ScrollEvent(
        ScrollEvent.SCROLL,
        0,
        0,
        0,
        0,
        false,
        false,
        false,
        false,
        false,
        false,
        0,
        pixels,
        0,
        pixels,
        ScrollEvent.HorizontalTextScrollUnits.NONE,
        0,
        ScrollEvent.VerticalTextScrollUnits.NONE,
        0,
        0,
        null);
  }
}
