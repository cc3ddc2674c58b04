package org.mcdata.engine.client;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.server.McDataServer;
import org.mcdata.engine.server.MemoryStorage;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.TestSite;

/** What the tests of real clients and a real server on loopback share. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class LoopbackTest {
  final MemoryStorage storage = new MemoryStorage();
  McDataServer server;

  @TempDir Path folder;

  private final List<Crew> crews = new ArrayList<>();

  static void eventually(ThrowingRunnable assertion) {
    Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(20))
        .untilAsserted(assertion);
  }

  /** On the ports of the last server, if there was one. */
  void start(TestSite site) {
    ServerAddress address = server == null ? ServerAddress.anyLoopbackPorts() : server.address();
    server = McDataServer.start(address, storage, folder.resolve("key"), site.file());
  }

  ClientSettings settings(String name) {
    return ClientSettings.of(server.url(), name, TestSite.passwordOf(name));
  }

  Crew connect(ClientSettings settings) {
    Crew crew = new Crew(settings);
    crews.add(crew);
    return crew;
  }

  Crew crew(String name) {
    return connect(settings(name)).ready();
  }

  @AfterEach
  void stop() {
    crews.forEach(crew -> crew.client.close());
    server.close();
  }
}
