package org.mcdata.console.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcdata.engine.model.Problem;
import org.slf4j.LoggerFactory;

/**
 * Another process of this program, started by its launcher so that it has the usual Java options.
 */
final class Child {
  private static final Duration TO_STOP = Duration.ofSeconds(30);
  private static final int FOLDERS_ABOVE_THE_JAR = 3;

  private final Process process;
  private final BufferedReader output;
  private final PrintWriter input;
  private final CompletableFuture<String> lastError = new CompletableFuture<>();

  Child(List<String> arguments, Map<String, String> environment) {
    List<String> command = new ArrayList<>(program(environment.getOrDefault("JAVA_OPTS", "")));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new Problem(command.get(0) + " could not be started: check the installation.", e);
    }
    output = process.inputReader(UTF_8);
    input = new PrintWriter(process.outputWriter(UTF_8), true);
    Rig.background("bench-errors", this::keepLastError);
  }

  /**
   * The rest of the next line that begins with this pattern. It fails with the process's last words
   * if that ends.
   */
  CompletableFuture<String> lineAfter(String pattern) {
    Pattern prefix = Pattern.compile(pattern);
    return CompletableFuture.supplyAsync(
        () ->
            output
                .lines()
                .map(prefix::matcher)
                .filter(Matcher::lookingAt)
                .findFirst()
                .map(line -> line.replaceFirst(""))
                .orElseThrow(() -> new Problem("A process of the run ended: " + lastError.join())),
        task -> Rig.background("bench-output", task));
  }

  void tell(String line) {
    input.println(line);
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  Duration cpu() {
    return process.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** In good order if it will, so that a profiler can write what it has. */
  void stop() {
    process.toHandle().destroy();
    process.onExit().completeOnTimeout(process, TO_STOP.toSeconds(), TimeUnit.SECONDS).join();
    kill();
  }

  private void keepLastError() {
    String last = "it gave no reason.";
    try (BufferedReader errors = process.errorReader(UTF_8)) {
      for (String line = errors.readLine(); line != null; line = errors.readLine()) {
        LoggerFactory.getLogger(Child.class).info("Process {}: {}", process.pid(), line);
        last = line;
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(Child.class).debug("Process {} has gone", process.pid(), e);
    }
    lastError.complete(last);
  }

  /**
   * On Windows the launcher would stand between us and the process, so Java is started directly.
   */
  private static List<String> program(String javaOptions) {
    String classPath = System.getProperty("java.class.path");
    if (File.separatorChar == '/' && Path.of(classPath).endsWith("mcdata.jar")) {
      Optional<Path> launcher =
          Stream.iterate(
                  Path.of(classPath).toAbsolutePath().getParent(),
                  Objects::nonNull,
                  Path::getParent)
              .limit(FOLDERS_ABOVE_THE_JAR)
              .map(folder -> folder.resolve("bin/mcdata"))
              .filter(Files::isExecutable)
              .findFirst();
      if (launcher.isPresent()) {
        return List.of(launcher.get().toString());
      }
    }
    return Stream.of(
            Stream.of(javaTool("java").toString()),
            Pattern.compile("\\s+").splitAsStream(javaOptions).filter(option -> !option.isEmpty()),
            Stream.of("-cp", classPath, "org.mcdata.console.Main"))
        .flatMap(words -> words)
        .toList();
  }

  static Path javaTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }
}
