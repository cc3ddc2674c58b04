package org.mcdata.console.bench.faults;

import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mcdata.console.bench.rig.Alerter;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.engine.client.Attempt;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.model.Payload;

/** Input past the stated limits, {@code count} of each at once, to a server with a small heap. */
record Limits(int count) implements Scenario {
  private static final int QUICK_MILLIS = 1_000;
  private static final int BURST = 3_000;
  private static final int STRANGERS = 2_100;
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private record Answer(int status, long nanos) {}

  @Override
  public Figures run(Rig rig) {
    ServerProcess server = rig.serve(Shift.site(), "-Xmx256m", Map.of());
    Shift shift = new Shift(rig, server);
    Figures figures =
        new Figures(
            "Input past the limits, %d of each at once, to a heap of 256 MB: the slowest refusals",
            count);
    List<String> wrong = new ArrayList<>();
    double slowest = 0;
    for (Excess excess :
        Stream.of(
                Excess.ofFraming(server),
                Excess.ofBodies(new BareDevice(rig, server)),
                Excess.ofCalls(server),
                GreedyCall.by(new Caller(rig, server, BenchSite.CONTROL), BenchSite.CONTROL))
            .flatMap(List::stream)
            .toList()) {
      // The first loads the classes that refuse it.
      attempts(rig, excess, 1);
      List<Answer> answers = attempts(rig, excess, count);
      double millis = (double) answers.stream().mapToLong(Answer::nanos).max().orElseThrow() / 1e6;
      figures.add(excess.name(), millis, "ms");
      slowest = Math.max(slowest, millis);
      answers.stream()
          .map(Answer::status)
          .filter(status -> !excess.refusals().contains(status))
          .findFirst()
          .ifPresent(status -> wrong.add(excess.name() + " got " + status));
    }
    figures.promise(
        "Each gets its stated refusal" + (wrong.isEmpty() ? "" : " " + wrong), wrong.isEmpty());
    figures.target("Each is refused within a second", slowest < QUICK_MILLIS);
    figures.promise("A user's burst of requests gets 503", isBurstRefused(rig, server));

    crowd(
        rig,
        server,
        server.sip(),
        () -> Wire.sipHead() + "Content-Length: 262144\r\n\r\n" + "x".repeat(262_143),
        shift);
    crowd(
        rig,
        server,
        server.http(),
        () ->
            Wire.httpHead("POST", "/idms/token")
                + "Content-Length: 65536\r\n\r\n"
                + "x".repeat(65_535),
        shift);
    server.addHeap(figures);
    figures.promise("No radio loses its link", shift.fleet().linksLost() == 0);
    return shift.end(figures);
  }

  private static List<Answer> attempts(Rig rig, Excess excess, int times) {
    List<CompletableFuture<Answer>> answers =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> {
                          long began = System.nanoTime();
                          int status = excess.attempt().getAsInt();
                          return new Answer(status, System.nanoTime() - began);
                        },
                        task -> Rig.background("bench-excess", task)))
            .limit(times)
            .toList();
    return answers.stream().map(answer -> rig.result(excess.name(), PATIENCE, answer)).toList();
  }

  private static boolean isBurstRefused(Rig rig, ServerProcess server) {
    try (McDataClient client =
        McDataClient.connect(server.settingsOf(BenchSite.DESK), new ClientListener() {})) {
      rig.result("Signing in", PATIENCE, client.ready());
      List<CompletableFuture<Attempt>> attempts =
          Stream.generate(
                  () ->
                      client.sendOnce(
                          client.compose(
                              BenchSite.toUser(BenchSite.CONTROL),
                              List.of(new Payload.Text("burst")))))
              .limit(BURST)
              .toList();
      return attempts.stream()
              .map(attempt -> rig.result("A burst", PATIENCE, attempt))
              .filter(Attempt.Busy.class::isInstance)
              .count()
          > BURST / 2;
    }
  }

  /** More strangers than it keeps, each one byte short of the largest request that it takes. */
  private static void crowd(
      Rig rig,
      ServerProcess server,
      InetSocketAddress port,
      Supplier<String> unfinished,
      Shift shift) {
    rig.remark("Leaving %,d large requests unfinished.", STRANGERS);
    Queue<Socket> sockets = new ConcurrentLinkedQueue<>();
    try {
      rig.result(
          "Writing them",
          PATIENCE,
          CompletableFuture.supplyAsync(
              () -> {
                for (int number = 0; number < STRANGERS; number++) {
                  Socket socket = Wire.connect(port);
                  sockets.add(socket);
                  Wire.write(socket, unfinished.get());
                }
                return true;
              }));
      rig.pause(Duration.ofSeconds(2));
      shift.awaitService();
      Alerter.raiseOne(rig, server);
    } finally {
      sockets.forEach(Wire::close);
    }
  }
}
