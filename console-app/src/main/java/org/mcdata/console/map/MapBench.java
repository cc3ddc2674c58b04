package org.mcdata.console.map;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.mcdata.console.settings.Appearance;
import org.mcdata.console.settings.Preferences;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;

/** Pans the real Map view in a window of its own, and counts the frames. JavaFX must be running. */
public final class MapBench {
  public static final int TARGET = 30;
  private static final List<Integer> ZOOMS = List.of(12, 14, 15, 16);
  private static final Duration WARM_UP = Duration.ofSeconds(6);
  private static final Duration BATCH = Duration.ofMillis(250);
  private static final double PIXELS_A_SECOND = 500;
  private static final double NANOS = 1e9;

  /**
   * The figures of one zoom.
   *
   * @param marks units and clusters in sight at its end
   * @param cpuMillisPerFrame of the whole process
   */
  public record Pan(
      int zoom,
      long marks,
      double framesPerSecond,
      double slowestFrameMillis,
      double cpuMillisPerFrame) {}

  /** {@code loadAverage} is the system's over the last minute, or negative if it has none. */
  public record Figures(
      int units, double reportsPerSecond, int processors, double loadAverage, List<Pan> pans) {
    public double slowest() {
      return pans.stream().mapToDouble(Pan::framesPerSecond).min().orElse(0);
    }
  }

  private final BenchCity city;
  private final Duration each;
  private final MapModel model;
  private final Stage stage = new Stage();
  private final CompletableFuture<Figures> result = new CompletableFuture<>();
  private final List<Pan> pans = new ArrayList<>();

  private MapBench(int units, Duration each) {
    this.each = each;
    city = new BenchCity(units);
    model = new MapModel(city, InstantSource.system());
  }

  /** Blocks while it pans for {@code each} at every zoom. */
  public static Figures run(int units, Duration each) {
    return CompletableFuture.supplyAsync(
            () -> new MapBench(units, each).start(), Platform::runLater)
        .thenCompose(figures -> figures)
        .join();
  }

  private CompletableFuture<Figures> start() {
    Thread.currentThread()
        .setUncaughtExceptionHandler((thread, failure) -> result.completeExceptionally(failure));
    Layers layers = new Layers("", paths -> {}, Platform::runLater);
    layers.put(Path.of("streets"), BenchCity.streets());
    MapView view = new MapView(model, new MapPane("mapPane", model, layers), List.of(), List.of());
    view.setPrefSize(1366, 768);
    // A folder that does not exist gives the usual theme and text size.
    Preferences usual = Preferences.load(Path.of(UUID.randomUUID().toString()));
    stage.setScene(new Appearance(usual).sceneOf(view));
    stage.setTitle(Words.of("map.bench.title"));
    stage.setOnCloseRequest(
        event -> result.completeExceptionally(new Problem(Words.of("map.bench.closed"))));
    stage.show();
    Nodes.every(
        BATCH,
        view,
        () -> {
          city.advance(Instant.now());
          model.refresh();
        });
    new Panning().start();
    return result;
  }

  private static double cpuMillis() {
    return (double)
        ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
  }

  /**
   * JavaFX waits for one frame to be drawn before it hands over the next, so each call is a frame.
   */
  private final class Panning extends AnimationTimer {
    private final long began = System.nanoTime();
    private boolean warm;
    private long since = began;
    private long last = began;
    private long slowest;
    private int frames;
    private double cpuBefore;

    @Override
    public void handle(long pulse) {
      long now = System.nanoTime();
      frames++;
      slowest = Math.max(slowest, now - last);
      last = now;
      if (now - since >= (warm ? each : WARM_UP).toNanos()) {
        endPan((double) (now - since) / NANOS);
        since = now;
      }
      double seconds = (double) (now - began) / NANOS;
      if (pans.size() == ZOOMS.size()) {
        stop();
        stage.hide();
        java.lang.management.OperatingSystemMXBean system =
            ManagementFactory.getOperatingSystemMXBean();
        result.complete(
            new Figures(
                city.units().size(),
                (double) city.reports() / seconds,
                system.getAvailableProcessors(),
                system.getSystemLoadAverage(),
                pans));
        return;
      }
      int zoom = ZOOMS.get(warm ? pans.size() : (int) seconds % ZOOMS.size());
      // Round a circle that stays within the city.
      double radius = Math.scalb(120.0, zoom - ZOOMS.get(0));
      double angle = seconds * PIXELS_A_SECOND / radius;
      model.look(
          view ->
              new Viewport(BenchCity.CENTRE, zoom, view.width(), view.height())
                  .moved(radius * Math.cos(angle), radius * Math.sin(angle)));
    }

    private void endPan(double seconds) {
      Viewport view = model.viewport().get();
      double cpu = cpuMillis();
      if (warm) {
        long marks =
            model.clusters().stream().filter(cluster -> view.shows(cluster.spot(), 0)).count();
        pans.add(
            new Pan(
                view.zoom(),
                marks,
                frames / seconds,
                (double) slowest / 1e6,
                (cpu - cpuBefore) / frames));
      }
      warm = true;
      cpuBefore = cpu;
      frames = 0;
      slowest = 0;
    }
  }
}
