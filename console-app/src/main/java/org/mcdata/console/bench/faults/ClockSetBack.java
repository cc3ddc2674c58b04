package org.mcdata.console.bench.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.mcdata.console.bench.rig.Alerter;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Fleet;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Route;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.console.bench.rig.Texts;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Problem;

/** The server's clock goes back an hour under load, by libfaketime in that process alone. */
record ClockSetBack(int count) implements Scenario {
  private static final Duration EACH = Duration.ofSeconds(5);
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  @Override
  public Figures run(Rig rig) {
    Path offset = rig.folder().path().resolve("offset");
    set(offset, 0);
    ServerProcess server =
        rig.serve(
            Shift.site(),
            "",
            Map.of(
                "LD_PRELOAD",
                library(),
                "FAKETIME_TIMESTAMP_FILE",
                offset.toString(),
                "FAKETIME_CACHE_DURATION",
                "1",
                "FAKETIME_DONT_FAKE_MONOTONIC",
                "1",
                "FAKETIME_FORCE_MONOTONIC_FIX",
                "0"));
    Shift shift = new Shift(rig, server);
    int moved = 0;
    int reported = 0;
    for (int hours = 1; hours <= count; hours++) {
      shift.awaitService();
      rig.pause(EACH);
      rig.remark("Setting the server's clock back, %d of %d.", hours, count);
      set(offset, hours);
      rig.pause(EACH);
      shift.awaitService();
      Alerter alerter = new Alerter(server.url(), server.password());
      Alarm alarm = rig.result("An alert", PATIENCE, alerter.raise());
      moved +=
          Duration.between(alarm.raisedAt(), Instant.now()).plus(PATIENCE).toHours() == hours
              ? 1
              : 0;
      alerter.close();
      alerter.signOut();
      reported += isReported(rig, shift.fleet()) ? 1 : 0;
    }
    // What is held from before and after the change must keep its order when it is read back too.
    server.kill();
    server.start();
    shift.awaitService();
    Figures figures =
        new Figures("The server's clock set back an hour, %d times, and then a kill", count);
    figures.promise("A new sign-in and an alarm work, at the earlier time", moved == count);
    figures.promise("Reports still come", reported == count);
    return shift.end(figures);
  }

  /** In a group, where they wait for a timer of the server's. */
  private static boolean isReported(Rig rig, Fleet fleet) {
    long before = fleet.deliveryReports();
    Route route = Shift.REPORTING;
    fleet.send(
        route.first(),
        route,
        fleet.compose(route.first(), route, Texts.USUAL_BYTES).asking(DispositionRequest.DELIVERY),
        System.nanoTime());
    return rig.await(PATIENCE, () -> fleet.deliveryReports() > before);
  }

  private static String library() {
    String missing = "This needs libfaketime, on Linux: install it, as with apt install faketime.";
    try {
      Process tool =
          new ProcessBuilder("faketime", "-m", "-f", "+0", "printenv", "LD_PRELOAD").start();
      return tool.inputReader(UTF_8).lines().findFirst().orElseThrow(() -> new Problem(missing));
    } catch (IOException e) {
      throw new Problem(missing, e);
    }
  }

  private static void set(Path offset, int hoursBack) {
    try {
      Path next = Files.writeString(offset.resolveSibling("offset.next"), "-" + hoursBack + "h\n");
      Files.move(next, offset, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
