package org.mcdata.console.bench.rig;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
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
  private final Path data;
  private final List<String> arguments = new ArrayList<>();
  private final List<URI> urls = new ArrayList<>();
  private final Map<String, String> environment;
  private final List<InetSocketAddress> addresses =
      Stream.generate(ServerProcess::freeAddress).distinct().limit(3).toList();
  private @Nullable Child child;

  ServerProcess(
      Rig rig, BenchSite site, String name, List<String> more, Map<String, String> environment) {
    this.rig = rig;
    this.site = site;
    this.environment = environment;
    data = rig.folder().path().resolve(name);
    Stream.of(
            "serve",
            "--data",
            data,
            "--site",
            site.writeIn(rig.folder().path()),
            "--http-port",
            http().getPort(),
            "--sip-port",
            sip().getPort(),
            "--msrp-port",
            msrp().getPort())
        .map(String::valueOf)
        .forEach(arguments::add);
    arguments.addAll(more);
    urls.add(url());
  }

  /** Gives it the key, and gives its address to this one's clients. */
  void shareWith(ServerProcess standby) {
    urls.add(standby.url());
    try {
      Files.copy(
          data.resolve("server/server.key"),
          Files.createDirectories(standby.data.resolve("server")).resolve("server.key"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
    return ClientSettings.of(urls, user, password()).withoutDirectory();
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

  /** Returns once it takes requests, or stands by. */
  public void start() {
    launch();
    rig.result("The server's start", TO_START, running().lineAfter("ready|standby"));
  }

  /** Returns at once. */
  public void launch() {
    child = new Child(arguments, environment);
  }

  /** By its name, such as STOP. */
  public void signal(String name) {
    try {
      new ProcessBuilder("sh", "-c", "kill -" + name + ' ' + running().handle().pid())
          .start()
          .onExit()
          .join();
    } catch (IOException e) {
      throw new Problem("A process cannot be frozen on this system: run it on Linux.", e);
    }
  }

  /** The body of {@code /health}, or nothing if there is no answer. */
  public String health() {
    return rig.result(
        "Asking for health",
        TO_ANSWER,
        new WebClient(url())
            .get("/health", null)
            .handle((answer, failure) -> failure == null ? answer.body() : ""));
  }

  /** With no chance to finish anything. */
  public void kill() {
    running().kill();
  }

  public Duration cpu() {
    return running().cpu();
  }

  public long diskBytes() {
    return rig.folder().bytesIn(data.getFileName().toString());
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

  public static InetSocketAddress freeAddress() {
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
