package org.mcdata.console.bench.rig;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.mcdata.engine.model.Problem;

/** One run's folder, processes and clients, all of which go when it is closed. */
public final class Rig implements AutoCloseable {
  private static final long POLL_NANOS = 5_000_000;

  private final TemporaryFolder folder;
  private final Surroundings surroundings;
  private final Deque<Runnable> endings = new ArrayDeque<>();

  /**
   * What the command gives a run.
   *
   * @param serverJava options for the server's Java, besides the launcher's
   * @param checkpoint throws once the run is to stop
   */
  public record Surroundings(
      Path parent, String serverJava, Consumer<String> remarks, Runnable checkpoint) {}

  public Rig(Surroundings surroundings) {
    this.surroundings = surroundings;
    folder = TemporaryFolder.in(surroundings.parent());
  }

  public ServerProcess serve(BenchSite site) {
    return serve(site, "", Map.of());
  }

  public ServerProcess serve(BenchSite site, String javaOptions, Map<String, String> environment) {
    ServerProcess server = prepare(site, "data", List.of(), javaOptions, environment);
    server.start();
    return server;
  }

  /** A leader and its standby. The first one's clients know of both. */
  public List<ServerProcess> servePair(
      BenchSite site, String database, Map<String, String> environment) {
    List<String> arguments = List.of("--database", database);
    ServerProcess leader = prepare(site, "data", arguments, "", environment);
    leader.start();
    ServerProcess standby = prepare(site, "standby", arguments, "", environment);
    leader.shareWith(standby);
    standby.start();
    return List.of(leader, standby);
  }

  private ServerProcess prepare(
      BenchSite site,
      String name,
      List<String> arguments,
      String javaOptions,
      Map<String, String> environment) {
    Map<String, String> all = new HashMap<>(environment);
    all.put("JAVA_OPTS", javaOptions + ' ' + surroundings.serverJava());
    ServerProcess server = new ServerProcess(this, site, name, arguments, all);
    atEnd(server::stop);
    return server;
  }

  public TemporaryFolder folder() {
    return folder;
  }

  /** The last one given runs first. */
  public void atEnd(Runnable ending) {
    endings.push(ending);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  public void remark(String format, Object... values) {
    surroundings.remarks().accept(String.format(Locale.ROOT, format, values));
  }

  public void pause(Duration time) {
    await(time, () -> false);
  }

  /** Gives whether it came true in time. */
  public boolean await(Duration longest, BooleanSupplier condition) {
    long deadline = System.nanoTime() + longest.toNanos();
    while (!condition.getAsBoolean()) {
      surroundings.checkpoint().run();
      if (System.nanoTime() - deadline >= 0) {
        return false;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return true;
  }

  /** For a step without which the run cannot go on. */
  public <T> T result(String step, Duration longest, CompletableFuture<T> future) {
    if (!await(longest, future::isDone)) {
      throw new Problem(
          step
              + " took more than "
              + longest.toSeconds()
              + " s, so there is no result: try a smaller size, or a quieter machine.");
    }
    return future.join();
  }

  public static double secondsSince(long nanoTime) {
    return (double) (System.nanoTime() - nanoTime) / 1e9;
  }

  public static Thread background(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  @Override
  public void close() {
    if (endings.isEmpty()) {
      folder.close();
      return;
    }
    try {
      endings.pop().run();
    } finally {
      close();
    }
  }
}
