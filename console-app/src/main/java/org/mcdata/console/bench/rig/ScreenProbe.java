package org.mcdata.console.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;

/**
 * Watches a console from within its process, knowing only what its window shows. It answers each
 * {@link Question} on standard input with a number.
 */
public final class ScreenProbe {
  static final String SERVER = "mcdata.probe.server";
  static final String ANSWER = "probe ";

  private static final Duration PING = Duration.ofMillis(4);
  private static final Duration LONG_PAUSE = Duration.ofMillis(50);
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final int COLLECTIONS = 8;

  private final AtomicLong longestPause = new AtomicLong();
  private final AtomicLong mostWork = new AtomicLong();
  private final AtomicLong longPauses = new AtomicLong();
  private final AtomicLong lowestHeap = new AtomicLong(Long.MAX_VALUE);

  private @Nullable Alerter alerter;

  /** Those about a period mean the time since that question was last asked. */
  public enum Question {
    /** Answered once the user is signed in and has the workspace. */
    READY,
    /** The longest that the JavaFX thread kept a task waiting, in nanoseconds. */
    LONGEST_PAUSE,
    /**
     * The most processor time that it used in one such wait, which other programs do not add to.
     */
    MOST_WORK,
    /** How many of those waits were over 50 ms. */
    LONG_PAUSES,
    /** The least heap in use, in bytes, with no collection forced. */
    LOWEST_HEAP,
    /** After a full collection, which is itself a pause. */
    LIVE_HEAP,
    /** Raises an alert, gives the nanoseconds until its banner has been drawn, and closes it. */
    ALERT
  }

  private record Clocks(long wall, long work) {
    static Clocks read() {
      return new Clocks(
          System.nanoTime(), ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
    }
  }

  private ScreenProbe() {}

  /** JavaFX must be running. */
  public static void start() {
    ScreenProbe probe = new ScreenProbe();
    Rig.background("probe-pauses", probe::watch);
    Rig.background("probe", probe::serve);
  }

  /** The end of the input means that the benchmark has gone, and so this console must. */
  private void serve() {
    try {
      new BufferedReader(new InputStreamReader(System.in, UTF_8))
          .lines()
          .forEach(line -> System.out.println(ANSWER + answer(Question.valueOf(line))));
    } catch (RuntimeException e) {
      System.err.println("The console's probe failed: " + e);
    }
    System.exit(1);
  }

  private long answer(Question question) {
    return switch (question) {
      case READY -> awaitScreen(() -> banner().isPresent());
      case LONGEST_PAUSE -> longestPause.getAndSet(0);
      case MOST_WORK -> mostWork.getAndSet(0);
      case LONG_PAUSES -> longPauses.getAndSet(0);
      case LOWEST_HEAP -> Math.min(heap(), lowestHeap.getAndSet(Long.MAX_VALUE));
      case LIVE_HEAP -> liveHeap();
      case ALERT -> timeAlert();
    };
  }

  /** From one task's run to the next, so that a collection which stops this thread counts too. */
  private void watch() {
    Clocks last = onScreen(Clocks::read);
    while (true) {
      LockSupport.parkNanos(PING.toNanos());
      Clocks now = onScreen(Clocks::read);
      long pause = now.wall() - last.wall() - PING.toNanos();
      mostWork.accumulateAndGet(now.work() - last.work(), Math::max);
      last = now;
      longestPause.accumulateAndGet(pause, Math::max);
      longPauses.addAndGet(pause > LONG_PAUSE.toNanos() ? 1 : 0);
      lowestHeap.accumulateAndGet(heap(), Math::min);
    }
  }

  private long timeAlert() {
    if (alerter == null) {
      alerter =
          new Alerter(URI.create(System.getProperty(SERVER)), System.getenv("MCDATA_PASSWORD"));
    }
    Node banner = onScreen(() -> banner().orElseThrow());
    awaitScreen(() -> !banner.isVisible());
    CompletableFuture<Long> drawn = onScreen(() -> whenDrawn(banner));
    long began = System.nanoTime();
    alerter.raise();
    long took = drawn.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join() - began;
    alerter.close();
    return took;
  }

  /** A snapshot waits for the frame that the renderer was given before it. */
  private static CompletableFuture<Long> whenDrawn(Node banner) {
    CompletableFuture<Long> drawn = new CompletableFuture<>();
    Scene scene = banner.getScene();
    Runnable afterLayout =
        () -> {
          if (banner.isVisible()) {
            Platform.runLater(
                () -> {
                  new Rectangle(1, 1).snapshot(null, null);
                  drawn.complete(System.nanoTime());
                });
          }
        };
    scene.addPostLayoutPulseListener(afterLayout);
    drawn.thenRun(() -> scene.removePostLayoutPulseListener(afterLayout));
    return drawn;
  }

  private static Optional<Node> banner() {
    return Window.getWindows().stream()
        .map(window -> window.getScene().lookup("#alarmBanner"))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Gives the nanoseconds that it took. */
  private static long awaitScreen(Supplier<Boolean> condition) {
    long began = System.nanoTime();
    while (!onScreen(condition)) {
      if (System.nanoTime() - began > PATIENCE.toNanos()) {
        throw new Problem("The window did not get ready.");
      }
      LockSupport.parkNanos(5 * PING.toNanos());
    }
    return System.nanoTime() - began;
  }

  private static <T> T onScreen(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }

  /** Java skips a collection that is asked for while the renderer is in native code. */
  private static long liveHeap() {
    long least = Long.MAX_VALUE;
    for (int attempt = 0; attempt < COLLECTIONS; attempt++) {
      ManagementFactory.getMemoryMXBean().gc();
      least = Math.min(least, heap());
    }
    return least;
  }

  private static long heap() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
