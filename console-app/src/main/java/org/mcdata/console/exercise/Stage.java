package org.mcdata.console.exercise;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The crews and the exercise's clock. All that they do happens on its one thread. */
final class Stage implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Stage.class);

  private final Map<Unit, Crew> crews = new EnumMap<>(Unit.class);
  private final ScheduledThreadPoolExecutor thread;
  private final int pace;
  private @Nullable Streets streets;

  Stage(URI server, String password, int pace, Path folder) {
    this.pace = pace;
    thread =
        new ScheduledThreadPoolExecutor(1, Stage::daemon, new ThreadPoolExecutor.DiscardPolicy());
    thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    for (Unit unit : Unit.values()) {
      String name = unit.id().name();
      crews.put(
          unit,
          new Crew(
              unit,
              ClientSettings.of(server, name, password),
              this,
              new CrewFiles(folder.resolve(name))));
    }
  }

  /** Completes when each crew has tried once. One that failed goes on trying. */
  CompletableFuture<Void> signCrewsIn() {
    return CompletableFuture.allOf(
            crews.values().stream()
                .map(crew -> start(0, crew::gainCoverage))
                .toArray(CompletableFuture<?>[]::new))
        .thenCompose(signedIn -> run(0, this::tick));
  }

  /** Read when a crew first drives, so as not to hold up the start. */
  Streets streets() {
    if (streets == null) {
      streets = new Streets();
    }
    return streets;
  }

  private void tick() {
    crews.values().forEach(Crew::takeFix);
    run(1, this::tick);
  }

  Duration realTime(double seconds) {
    return Duration.ofMillis(Math.round(seconds * 1000 / pace));
  }

  Crew crew(Unit unit) {
    return requireNonNull(crews.get(unit));
  }

  /**
   * Starts a step on the stage's thread after that much of the exercise's time, if it still runs.
   */
  <T> CompletableFuture<T> start(double seconds, Supplier<CompletableFuture<T>> step) {
    CompletableFuture<Void> due = new CompletableFuture<>();
    CompletableFuture<T> result = due.thenCompose(now -> step.get());
    thread.schedule(() -> due.complete(null), realTime(seconds).toMillis(), TimeUnit.MILLISECONDS);
    return result.whenComplete(
        (value, failure) -> {
          if (failure != null && !thread.isShutdown()) {
            LOG.warn("A step of the exercise failed", failure);
          }
        });
  }

  CompletableFuture<Void> run(double seconds, Runnable action) {
    return start(seconds, () -> CompletableFuture.runAsync(action, Runnable::run));
  }

  @Override
  public void close() {
    thread.shutdown();
    try {
      if (!thread.awaitTermination(5, TimeUnit.SECONDS)) {
        LOG.warn("A scene was still playing when the exercise ended");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    // Each radio may take two seconds to go, so they all go at once.
    crews.values().stream()
        .map(crew -> CompletableFuture.runAsync(crew::loseCoverage, task -> daemon(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "exercise");
    thread.setDaemon(true);
    return thread;
  }
}
