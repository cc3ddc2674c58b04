package org.mcdata.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.mcdata.engine.wire.Json;

/** One process of the packaged program, and what it has printed. */
final class Run {
  static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Process process;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final CompletableFuture<Void> drained;

  Run(ProcessBuilder command) {
    try {
      process = command.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    drained =
        CompletableFuture.allOf(
            drain(process.getInputStream(), out), drain(process.getErrorStream(), err));
  }

  Run typing(String input) throws IOException {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    return this;
  }

  /** Waits for the line that begins with "ready", on either stream. */
  Run ready() {
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(20))
        .until(() -> saidReady() || drained.isDone());
    assertThat(saidReady()).as("ready, but it said: %s", err()).isTrue();
    return this;
  }

  Run exitsWith(int code) {
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(20))
        .until(() -> drained.isDone() && !process.isAlive());
    assertThat(process.exitValue()).as("the exit code, after it said: %s", err()).isEqualTo(code);
    return this;
  }

  /** Checks that it ends with that code, no result and one line of explanation, which it gives. */
  String failsWith(int code) {
    exitsWith(code);
    assertThat(out()).isEmpty();
    assertThat(err()).hasLineCount(1).endsWith(".\n").doesNotContain("Exception", "unexpectedly");
    return err();
  }

  String out() {
    return out.toString(UTF_8);
  }

  String err() {
    return err.toString(UTF_8);
  }

  List<JsonNode> objects() {
    return out().lines().map(line -> Json.read(line, JsonNode.class)).toList();
  }

  /** SIGTERM. Through the handle, since the process's own method also closes its streams. */
  Run terminate() {
    process.toHandle().destroy();
    return this;
  }

  /** By its name without SIG. */
  void signal(String name) throws IOException {
    Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + ' ' + process.pid()).start();
    assertThat(kill.onExit().join().exitValue()).isZero();
  }

  /** SIGKILL. */
  void kill() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }

  private boolean saidReady() {
    return Pattern.compile("^ready.*\n", Pattern.MULTILINE).matcher(out() + err()).find();
  }

  private static CompletableFuture<Void> drain(InputStream from, OutputStream to) {
    Runnable copy =
        () -> {
          try {
            from.transferTo(to);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    return CompletableFuture.runAsync(copy, task -> new Thread(task, "output").start());
  }
}
