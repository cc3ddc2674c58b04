package org.mcdata.engine.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.toUser;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.api.TokenGrant;

/** The content server as any HTTP client meets it. */
class ContentServerTest extends LoopbackTest {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Test
  void rangesAreServedAsTheRfcHasThem() throws Exception {
    start(new TestSite());
    String url = upload("engine", "0123456789");

    assertThat(
            Stream.of(
                "bytes=2-4",
                "bytes=7-",
                "bytes=-2",
                "bytes=8-99",
                "bytes=10-",
                "bytes=5-2",
                "bytes=0-1,4-5",
                "lines=1-2"))
        .map(range -> call("engine", "GET", url, "Range", range))
        .map(
            answer ->
                answer.statusCode()
                    + " "
                    + answer.body()
                    + ' '
                    + answer.headers().firstValue("Content-Range").orElse("whole"))
        .containsExactly(
            "206 234 bytes 2-4/10",
            "206 789 bytes 7-9/10",
            "206 89 bytes 8-9/10",
            "206 89 bytes 8-9/10",
            "416  bytes */10",
            "200 0123456789 whole",
            "200 0123456789 whole",
            "200 0123456789 whole");
    assertThat(
            call("engine", "GET", url, "Range", "bytes=2-4", "If-Range", "\"another\"")
                .statusCode())
        .isEqualTo(200);
    assertThat(call("engine", "HEAD", url).headers().firstValue("Content-Length")).contains("10");
    assertThat(call("engine", "DELETE", url).statusCode()).isEqualTo(204);
    assertThat(call("engine", "GET", url).statusCode()).isEqualTo(404);
  }

  @Test
  void onlyItsPartiesAndTheirDispatchersCanFetchAFileOrOfferIt() throws Exception {
    start(new TestSite().user("far", "'permissions': {'readStores': true}"));
    Crew medic = crew("medic");
    Path photo = file("photo.jpg", 10);
    Crew engine = crew("engine");
    engine.client.files().send(offer(engine, toUser("medic"), photo), photo);
    String url = medic.message(0).sds().file().orElseThrow().url();

    assertThat(Stream.of("engine", "medic", "control", "ladder", "far", "admin"))
        .map(user -> call(user, "GET", url).statusCode())
        .containsExactly(200, 200, 200, 404, 404, 404);
    assertThat(call("admin", "GET", server.url() + "/api/v1/journal?limit=1000").body())
        .containsOnlyOnce("looked_at_file");
  }

  @Test
  void anUploadOverTheLimitIsRefusedBeforeItsBodyAndAnAbandonedOneLeavesNothing() throws Exception {
    start(new TestSite().service("'maxFileBytes': 1000000"));
    try (Socket over = post("Content-Length: 1000001\r\nExpect: 100-continue")) {
      assertThat(statusOn(over)).contains("413");
    }
    try (Socket chunked = post("Transfer-Encoding: chunked")) {
      chunked.getOutputStream().write(("f4241\r\n" + "x".repeat(1_000_001)).getBytes(UTF_8));
      assertThat(statusOn(chunked)).contains("413");
    }
    try (Socket abandoned = post("Content-Length: 1000000")) {
      abandoned.getOutputStream().write(new byte[1_000]);
      eventually(
          () ->
              assertThat(storage.fileBodies().bodies())
                  .singleElement()
                  .matches(body -> body.toFile().length() == 1_000));
    }

    awaitIdleServer();
    eventually(() -> assertThat(storage.fileBodies().bodies()).isEmpty());
  }

  @Test
  void anUploadCanOnlyBeStoppedOutright() throws Exception {
    start(new TestSite());
    Crew control = console("control");
    try (Socket upload = post("Content-Length: 1000000")) {
      upload.getOutputStream().write(new byte[1_000]);
      UUID id = control.sees(Communication.Kind.UPLOAD, Communication.Phase.ACTIVE).id();

      assertThat(
              refusalOf(
                  control.client.communications().act(id, ReleaseAction.warn("x", false)).join()))
          .isEqualTo(Refusal.CANNOT_BE_WARNED);
      assertThat(control.client.communications().act(id, ReleaseAction.release("x")).join())
          .isEqualTo(ACCEPTED);

      assertThat(statusOn(upload)).contains("410");
    }
    eventually(() -> assertThat(storage.fileBodies().bodies()).isEmpty());
  }

  private String upload(String user, String text) throws Exception {
    HttpRequest request =
        request(user, server.url() + "/files")
            .POST(HttpRequest.BodyPublishers.ofString(text))
            .build();
    return http.send(request, HttpResponse.BodyHandlers.discarding())
        .headers()
        .firstValue("Location")
        .orElseThrow();
  }

  private HttpResponse<String> call(String user, String method, String url, String... headers) {
    HttpRequest.Builder request =
        request(user, url).method(method, HttpRequest.BodyPublishers.noBody());
    return http.sendAsync(
            (headers.length == 0 ? request : request.headers(headers)).build(),
            HttpResponse.BodyHandlers.ofString())
        .join();
  }

  private HttpRequest.Builder request(String user, String url) {
    return HttpRequest.newBuilder(URI.create(url)).header("Authorization", "Bearer " + token(user));
  }

  private Socket post(String headers) throws IOException {
    Socket socket = new Socket(server.url().getHost(), server.url().getPort());
    socket
        .getOutputStream()
        .write(
            ("POST /files HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer "
                    + token("engine")
                    + "\r\n"
                    + headers
                    + "\r\n\r\n")
                .getBytes(UTF_8));
    return socket;
  }

  private static String statusOn(Socket socket) throws IOException {
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
  }

  private String token(String user) {
    return new WebClient(server.url())
        .postForm(
            "/idms/token",
            "grant_type",
            "password",
            "username",
            user,
            "password",
            TestSite.passwordOf(user))
        .join()
        .as(TokenGrant.class)
        .accessToken();
  }
}
