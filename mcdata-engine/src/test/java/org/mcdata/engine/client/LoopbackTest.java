package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.net.http.HttpServer;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.server.McDataServer;
import org.mcdata.engine.server.MemoryStorage;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.api.TokenGrant;

/** What the tests of real clients and a real server on loopback share. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class LoopbackTest {
  static final Outcome ACCEPTED = new Outcome.Accepted();
  static final Target OPS = TestSite.toGroup("ops");

  final MemoryStorage storage = new MemoryStorage();
  McDataServer server;

  @TempDir Path folder;

  private final List<Crew> crews = new ArrayList<>();
  private HttpServer identity;

  static void eventually(ThrowingRunnable assertion) {
    Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(20))
        .untilAsserted(assertion);
  }

  /** On the ports of the last server, if there was one. */
  void start(TestSite site) {
    start(site, server == null ? ServerAddress.anyLoopbackPorts() : server.address());
  }

  void start(TestSite site, ServerAddress address) {
    server = McDataServer.start(address, storage, folder.resolve("key"), site.file());
  }

  ClientSettings settings(String name) {
    return ClientSettings.of(server.url(), name, TestSite.passwordOf(name));
  }

  /** Our server's SIP, behind an HTTP address at which only the token endpoint exists. */
  ClientSettings withoutApi(String name) {
    WebClient real = new WebClient(server.url());
    HttpRoutes routes = new HttpRoutes();
    routes.add(
        "POST",
        "/idms/token",
        (call, none) ->
            real.postForm(
                    "/idms/token",
                    "grant_type",
                    "password",
                    "username",
                    name,
                    "password",
                    call.form("password").orElseThrow())
                .thenAccept(answer -> call.respond(200, answer.as(TokenGrant.class))));
    identity = new HttpServer(routes::dispatch);
    URI url =
        URI.create("http://127.0.0.1:" + identity.listen(new InetSocketAddress("127.0.0.1", 0)));
    return ClientSettings.of(url, name + '@' + TestSite.DOMAIN, TestSite.passwordOf(name))
        .withSip(new InetSocketAddress("127.0.0.1", server.address().sipPort()));
  }

  Crew connect(ClientSettings settings) {
    Crew crew = new Crew(settings);
    crews.add(crew);
    return crew;
  }

  Crew crew(String name) {
    return connect(settings(name)).ready();
  }

  Crew console(String name) {
    return connect(settings(name).withEvents()).ready();
  }

  /** Of random octets, which are the same for the same size. */
  Path file(String name, int size) throws IOException {
    byte[] octets = new byte[size];
    new Random(size).nextBytes(octets);
    return Files.write(folder.resolve(name), octets);
  }

  static Sds offer(Crew sender, Target to, Path file) {
    return sender
        .client
        .compose(to, List.of(FileTransfers.describe(file)))
        .asking(DispositionRequest.DELIVERY);
  }

  /** Gives the file once it has come. */
  Path fetch(Crew crew, ReceivedSds offer) {
    Path target = folder.resolve(UUID.randomUUID().toString());
    assertThat(crew.client.files().download(offer, target).outcome().join()).isEqualTo(ACCEPTED);
    return target;
  }

  static Refusal refusalOf(Outcome outcome) {
    assertThat(outcome).isInstanceOf(Outcome.Refused.class);
    return ((Outcome.Refused) outcome).reason();
  }

  void awaitIdleServer() {
    eventually(() -> assertThat(server.inProgress()).isZero());
  }

  @AfterEach
  void stop() {
    crews.forEach(crew -> crew.client.close());
    server.close();
    Optional.ofNullable(identity).ifPresent(HttpServer::close);
  }
}
