package org.mcdata.engine.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.server.TestSite;

class LinkTest extends LoopbackTest {
  @ParameterizedTest
  @EnumSource(ClientSettings.Transport.class)
  void whatIsSentWhileTheServerIsDownGoesOnceAndInOrder(ClientSettings.Transport transport) {
    start(new TestSite());
    Crew control =
        connect(settings("control").withTransport(transport).withKeepAlive(Duration.ofSeconds(1)))
            .ready();
    Crew engine = crew("engine");
    List<String> texts = IntStream.range(0, 40).mapToObj(n -> "order " + n).toList();

    texts.subList(0, 20).forEach(text -> control.say(toGroup("ops"), text));
    server.close();
    eventually(() -> assertThat(control.link()).isInstanceOf(Link.Down.class));
    texts.subList(20, 40).forEach(text -> control.say(toGroup("ops"), text));
    start(new TestSite());

    eventually(() -> assertThat(engine.texts()).isEqualTo(texts));
    assertThat(control.links).contains(new Link.Up(id("control"), true));
  }

  @Test
  void whileTheDiskIsFullNothingIsAcceptedAndAfterwardsNothingIsLost() {
    start(new TestSite());
    Crew control = crew("control");
    Crew engine = crew("engine");
    WebClient web = new WebClient(server.url());
    storage.setFull(true);

    CompletableFuture<Outcome> outcome = control.say(toUser("engine"), "kept");
    eventually(() -> assertThat(web.get("/health", null).join().status()).isEqualTo(503));
    assertThat(outcome).isNotDone();
    storage.setFull(false);

    assertThat(outcome.join()).isEqualTo(new Outcome.Accepted());
    control.say(toUser("engine"), "next");
    eventually(() -> assertThat(engine.texts()).containsExactly("kept", "next"));
    assertThat(web.get("/health", null).join().status()).isEqualTo(200);
  }

  @Test
  void aWrongPasswordIsFinalAndFailsWhatWasWaiting() {
    start(new TestSite());
    Crew guesser = connect(ClientSettings.of(server.url(), "control", "guess"));

    assertThatThrownBy(() -> guesser.say(toUser("engine"), "x").join())
        .cause()
        .isInstanceOf(Problem.class)
        .hasMessageContaining("password");
    assertThat(guesser.link()).isInstanceOf(Link.Rejected.class);
  }

  @Test
  void aDeviceOverTheLimitSaysSoAndGetsInWhenThereIsRoom() {
    start(new TestSite().user("engine", "'maxDevices': 1"));
    Crew first = crew("engine");
    Crew second = connect(settings("engine"));
    eventually(
        () ->
            assertThat(second.links)
                .anyMatch(
                    link ->
                        link instanceof Link.Down down
                            && down.cause() == Link.Cause.TOO_MANY_DEVICES));

    first.client.close();

    eventually(() -> assertThat(second.link()).isInstanceOf(Link.Up.class));
  }

  @Test
  void withNoControlRoomApiTheStandardPartStillWorks() {
    start(new TestSite());
    Crew engine = connect(withoutApi("engine").withEvents()).ready();
    engine.client.affiliate(id("ops")).join();

    crew("control").say(toGroup("ops"), "standard");

    eventually(() -> assertThat(engine.texts()).containsExactly("standard"));
    assertThat(engine.link()).isEqualTo(new Link.Up(id("engine"), false));
  }

  @Test
  void brokenHttpGetsAnErrorAndTheServerGoesOn() throws IOException {
    start(new TestSite());

    assertThat(http("nonsense\r\n\r\n")).contains(" 400 ");
    assertThat(
            http(
                "POST /idms/token HTTP/1.1\r\nContent-Length: 9999999\r\nConnection: close\r\n\r\n"))
        .contains(" 413 ");
    assertThat(http("POST /idms/token HTTP/1.0\r\nContent-Length: 13\r\n\r\ngrant_type=%z"))
        .contains(" 400 ", "percent");
    assertThat(
            http(
                "GET /nowhere HTTP/1.1\r\n\r\nDELETE /health HTTP/1.1\r\n\r\nGET /health HTTP/1.0\r\n\r\n"))
        .containsSubsequence(" 404 ", " 405 ", " 200 ");
  }

  private String http(String request) throws IOException {
    try (Socket socket = new Socket(server.address().host(), server.address().httpPort())) {
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
