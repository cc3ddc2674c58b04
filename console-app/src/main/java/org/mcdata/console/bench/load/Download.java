package org.mcdata.console.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Route;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;

/**
 * The rate at which the server gives out an offered file, to a reader that keeps nothing.
 *
 * @param file to send; if null, one of {@code bytes} random bytes is made
 * @param beside the port on loopback of another web server, which has that file as {@code /file}
 */
public record Download(@Nullable Path file, int bytes, int rounds, OptionalInt beside)
    implements Scenario {
  private static final int PIECE = 1 << 20;
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final int TARGET_PERCENT = 80;

  @Override
  public Figures run(Rig rig) {
    Path source = file != null ? file : randomFile(rig.folder().path().resolve("file"));
    Payload.File payload = FileTransfers.describe(source);
    long size = payload.bytes();
    ServerProcess server = rig.serve(new BenchSite(2).service("maxFileBytes", Math.max(1, size)));
    String path = offer(rig, server, payload, source);
    String authorisation = "Authorization: Bearer " + server.tokenOf(BenchSite.radio(1)) + "\r\n";
    double[] own = new double[rounds + 1];
    double[] other = new double[rounds + 1];
    Duration cpu = server.cpu();
    for (int round = 0; round <= rounds; round++) {
      own[round] = rate(rig, server.http(), path, authorisation, size);
      if (beside.isPresent()) {
        other[round] =
            rate(
                rig,
                new InetSocketAddress(InetAddress.getLoopbackAddress(), beside.getAsInt()),
                "/file",
                "",
                size);
      }
      cpu = round == 0 ? server.cpu() : cpu;
    }
    Figures figures =
        new Figures("Download of %,d bytes, %d times after one unmeasured", size, rounds);
    double median = add(figures, "This server", own);
    figures.add(
        "Server's CPU for a download", (double) server.cpu().minus(cpu).toMillis() / rounds, "ms");
    if (beside.isPresent()) {
      double percent = 100 * median / add(figures, "The other server", other);
      figures.add("Ratio of the medians", percent, "%");
      figures.target(
          "At least " + TARGET_PERCENT + "% of the other server's rate", percent >= TARGET_PERCENT);
    }
    return figures;
  }

  /** Gives the path of the file's URL, as the recipient is told it. */
  private static String offer(Rig rig, ServerProcess server, Payload.File payload, Path source) {
    rig.remark("Uploading the file.");
    CompletableFuture<String> url = new CompletableFuture<>();
    ClientListener listener =
        new ClientListener() {
          @Override
          public void messageReceived(ReceivedSds message) {
            message.sds().file().ifPresent(offered -> url.complete(offered.url()));
          }
        };
    try (McDataClient sender =
            McDataClient.connect(server.settingsOf(BenchSite.radio(0)), new ClientListener() {});
        McDataClient recipient =
            McDataClient.connect(server.settingsOf(BenchSite.radio(1)), listener)) {
      rig.result("Signing in", PATIENCE, recipient.ready());
      Sds offer = sender.compose(Route.toRadio(1).to(), List.of(payload));
      if (rig.result("The upload", PATIENCE, sender.files().send(offer, source).outcome())
          instanceof Outcome.Refused refused) {
        throw new Problem(
            "The server refused the file (" + refused.detail() + "): try a smaller one.");
      }
      return URI.create(rig.result("The offer", PATIENCE, url)).getRawPath();
    }
  }

  /** In MB a second. */
  private static double rate(
      Rig rig, InetSocketAddress server, String path, String headers, long size) {
    String request =
        "GET " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n" + headers + "\r\n";
    return rig.result(
        "A download", PATIENCE, CompletableFuture.supplyAsync(() -> fetch(server, request, size)));
  }

  private static double fetch(InetSocketAddress server, String request, long size) {
    ByteBuffer buffer = ByteBuffer.allocateDirect(PIECE);
    long began = System.nanoTime();
    try (SocketChannel socket = SocketChannel.open(server)) {
      socket.write(UTF_8.encode(request));
      String head = headOf(socket);
      long body = 0;
      for (int read = 0; read >= 0; read = socket.read(buffer.clear())) {
        body += read;
      }
      if (!head.startsWith("HTTP/1.1 200") || body != size) {
        throw new Problem(
            "Port "
                + server.getPort()
                + " answered '"
                + head.lines().findFirst().orElse("")
                + "' with "
                + body
                + " bytes: it must serve the same file.");
      }
      return (double) size / Figures.MB / Rig.secondsSince(began);
    } catch (IOException e) {
      throw new Problem(
          "Nothing could be fetched from port "
              + server.getPort()
              + ": check that its server runs.",
          e);
    }
  }

  private static String headOf(SocketChannel socket) throws IOException {
    StringBuilder head = new StringBuilder();
    ByteBuffer one = ByteBuffer.allocate(1);
    while (head.indexOf("\r\n\r\n", head.length() - 4) < 0
        && head.length() < PIECE
        && socket.read(one.clear()) > 0) {
      head.append((char) one.get(0));
    }
    return head.toString();
  }

  /** Gives the median. */
  private static double add(Figures figures, String name, double[] rates) {
    double[] sorted = DoubleStream.of(rates).skip(1).sorted().toArray();
    figures.add(name + ", median", sorted[sorted.length / 2], "MB/s");
    figures.add(name + ", slowest", sorted[0], "MB/s");
    figures.add(name + ", fastest", sorted[sorted.length - 1], "MB/s");
    return sorted[sorted.length / 2];
  }

  private Path randomFile(Path path) {
    byte[] piece = new byte[PIECE];
    SplittableRandom random = new SplittableRandom(1);
    try (OutputStream out = Files.newOutputStream(path)) {
      for (int left = bytes; left > 0; left -= PIECE) {
        random.nextBytes(piece);
        out.write(piece, 0, Math.min(left, PIECE));
      }
      return path;
    } catch (IOException e) {
      throw new Problem(path + " cannot be written: choose a larger disk with --in.", e);
    }
  }
}
