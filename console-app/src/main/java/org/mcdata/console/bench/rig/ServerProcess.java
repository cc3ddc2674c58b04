package org.mcdata.console.bench.rig;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.wire.api.TokenGrant;

/** {@code mcdata serve} on loopback, with the same ports and folder at each start. */
public final class ServerProcess {
  private static final Duration TO_START = Duration.ofMinutes(3);
  private static final Duration TO_ANSWER = Duration.ofMinutes(1);

  /** Below the ports of outgoing connections, one of which could take it during a restart. */
  private static final int FIRST_PORT = 20_000;

  private static final int PORTS = 12_000;
  private static final int PORT_ATTEMPTS = 100;

  private final Rig rig;
  private final BenchSite site;
  private final Path siteFile;
  private final Map<String, String> environment;
  private final List<InetSocketAddress> addresses =
      Stream.generate(ServerProcess::freeAddress).distinct().limit(3).toList();
  private @Nullable Child child;

  ServerProcess(Rig rig, BenchSite site, Map<String, String> environment) {
    this.rig = rig;
    this.site = site;
    this.environment = environment;
    siteFile = site.writeIn(rig.folder().path());
  }

  public InetSocketAddress http() {
    return addresses.get(0);
  }

  public InetSocketAddress sip() {
    return addresses.get(1);
  }

  public InetSocketAddress msrp() {
    return addresses.get(2);
  }

  public URI url() {
    return URI.create("http://127.0.0.1:" + http().getPort());
  }

  public String password() {
    return site.password();
  }

  /** A radio's, which has no use for the directory. */
  public ClientSettings settingsOf(String user) {
    return ClientSettings.of(url(), user, password()).withoutDirectory();
  }

  public String tokenOf(String user) {
    return rig.result(
            "Getting a token",
            TO_ANSWER,
            new WebClient(url())
                .postForm(
                    "/idms/token",
                    "grant_type",
                    "password",
                    "username",
                    user,
                    "password",
                    password()))
        .as(TokenGrant.class)
        .accessToken();
  }

  /** Returns once it takes requests. */
  public void start() {
    launch();
    rig.result("The server's start", TO_START, running().lineAfter("ready"));
  }

  /** Returns at once. */
  public void launch() {
    child =
        new Child(
            List.of(
                "serve",
                "--data",
                rig.folder().path().resolve("data").toString(),
                "--site",
                siteFile.toString(),
                "--http-port",
                String.valueOf(http().getPort()),
                "--sip-port",
                String.valueOf(sip().getPort()),
                "--msrp-port",
                String.valueOf(msrp().getPort())),
            environment);
  }

  /** With no chance to finish anything. */
  public void kill() {
    running().kill();
  }

  public boolean isAlive() {
    return running().handle().isAlive();
  }

  public Duration cpu() {
    return running().cpu();
  }

  public long diskBytes() {
    return rig.folder().bytesIn("data");
  }

  /** The sum of the series whose line in {@code /metrics} begins so. */
  public double metric(String prefix) {
    return rig.result("Reading the metrics", TO_ANSWER, new WebClient(url()).get("/metrics", null))
        .body()
        .lines()
        .filter(line -> line.startsWith(prefix))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .reduce(Double::sum)
        .orElseThrow(() -> new Problem("The server has no metric " + prefix + ": report this."));
  }

  /**
   * Adds its heap, and gives that in MB. Only a JDK has the tool that collects the garbage first.
   */
  public double addHeap(Figures figures) {
    String name = collectGarbage() ? "Server's live heap" : "Server's heap, with garbage";
    double megabytes = metric("jvm_memory_used_bytes{area=\"heap\"") / Figures.MB;
    figures.add(name, megabytes, "MB");
    return megabytes;
  }

  void stop() {
    Optional.ofNullable(child).ifPresent(Child::stop);
  }

  private boolean collectGarbage() {
    try {
      Process tool =
          new ProcessBuilder(
                  Child.javaTool("jcmd").toString(),
                  String.valueOf(running().handle().pid()),
                  "GC.run")
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      return rig.result("Collecting the garbage", TO_ANSWER, tool.onExit()).exitValue() == 0;
    } catch (IOException noSuchTool) {
      return false;
    }
  }

  private Child running() {
    return requireNonNull(child, "it has not been started");
  }

  private static InetSocketAddress freeAddress() {
    for (int attempt = 1; ; attempt++) {
      InetSocketAddress address =
          new InetSocketAddress(
              InetAddress.getLoopbackAddress(),
              FIRST_PORT + ThreadLocalRandom.current().nextInt(PORTS));
      try (ServerSocket socket = new ServerSocket()) {
        socket.bind(address);
        return address;
      } catch (IOException taken) {
        if (attempt == PORT_ATTEMPTS) {
          throw new Problem("No port on loopback is free: check the network's settings.", taken);
        }
      }
    }
  }
}
