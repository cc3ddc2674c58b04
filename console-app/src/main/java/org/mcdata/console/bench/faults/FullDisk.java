package org.mcdata.console.bench.faults;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.mcdata.console.bench.rig.Alerter;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Problem;

/**
 * Fills the server's disk under load, and frees it. Every second time the server is killed while it
 * is full.
 */
record FullDisk(int count) implements Scenario {
  /** So that it cannot be aimed at a disk that anything else needs. */
  private static final long LARGEST_DISK = 1L << 30;

  private static final Duration TO_NOTICE = Duration.ofMinutes(2);
  private static final Duration FULL = Duration.ofSeconds(3);

  @Override
  public Figures run(Rig rig) {
    Path ballast = rig.folder().path().resolve("ballast");
    if (rig.folder().path().toFile().getTotalSpace() > LARGEST_DISK) {
      throw new Problem(
          "This fills the disk of its folder: give --in a file system of its own, of at most 1 GiB.");
    }
    ServerProcess server = rig.serve(Shift.site());
    Shift shift = new Shift(rig, server);
    int told = 0;
    int alerts = 0;
    double longest = 0;
    for (int round = 1; round <= count; round++) {
      shift.awaitService();
      Alerter alerter = new Alerter(server.url(), server.password());
      rig.pause(FULL);
      rig.remark("Filling the disk, %d of %d.", round, count);
      if (rig.await(TO_NOTICE, () -> fill(ballast) && server.health().contains("cannot store"))
          && shift.isRefused()) {
        told++;
      }
      CompletableFuture<Alarm> alarm = alerter.raise();
      rig.pause(FULL);
      alerts += alarm.isDone() ? 1 : 0;
      if (round % 2 == 0) {
        server.kill();
      }
      free(ballast);
      if (round % 2 == 0) {
        server.start();
      }
      longest = Math.max(longest, shift.awaitService());
      alerter.close();
      alerter.signOut();
    }
    Figures figures =
        new Figures("A full disk, %d times, under %d messages a second", count, Shift.RATE);
    figures.add("Longest until served again, once there is room", longest, "s");
    figures.promise("While it is full, health says so and messages get 503", told == count);
    figures.promise("An alert still reaches a dispatcher", alerts == count);
    return shift.end(figures);
  }

  /**
   * Again and again, since the server frees a little as it works. Gives whether nothing is left.
   */
  private static boolean fill(Path ballast) {
    byte[] block = new byte[4_096];
    try (OutputStream out =
        Files.newOutputStream(ballast, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      for (long written = 0; written < LARGEST_DISK; written += block.length) {
        out.write(block);
      }
      return false;
    } catch (IOException full) {
      return true;
    }
  }

  private static void free(Path ballast) {
    try {
      Files.deleteIfExists(ballast);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
