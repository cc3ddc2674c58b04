package org.mcdata.packaging;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts the packaged program as a user would, and ends whatever a test left running. */
final class Launcher implements AfterEachCallback {
  static final Path SCRIPT = Path.of(System.getProperty("launcher"));

  private final List<Run> runs = new ArrayList<>();

  /** A command with no locale, no display and no password, and with its own home folder. */
  static ProcessBuilder command(Path home, Object... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(SCRIPT), Stream.of(arguments))
                .map(String::valueOf)
                .collect(Collectors.toList()));
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // No server here lives long enough to repay the optimising compiler.
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("HOME", home.toString());
    return builder.directory(home.toFile());
  }

  Run start(ProcessBuilder command) {
    Run run = new Run(command);
    runs.add(run);
    return run;
  }

  Run start(Path home, Object... arguments) {
    return start(command(home, arguments));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    runs.forEach(Run::kill);
    runs.clear();
  }
}
