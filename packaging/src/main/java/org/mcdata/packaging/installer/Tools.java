package org.mcdata.packaging.installer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs other programs. */
final class Tools {
  /** Those that the launch script gives every command. */
  static final String JAVA_OPTIONS =
      "-XX:+ExitOnOutOfMemoryError -Djdk.console=java.base -Dsun.misc.unsafe.memory.access=allow";

  private Tools() {}

  static Path ofJdk(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  static boolean exists(String name) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
  }

  /** Gives what it printed, or fails with that. */
  static String run(Object... command) throws IOException {
    List<String> words = Stream.of(command).map(String::valueOf).toList();
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    // Java would announce these in the output.
    builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", words) + " failed:\n" + printed);
    }
    return printed;
  }
}
