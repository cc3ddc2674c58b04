package org.mcdata.console.command.options;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The folder that a command keeps its data in. */
public final class DataOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder (default: this account's own).")
  private @Nullable Path given;

  public Path folder() {
    return given == null
        ? perUser(System.getProperty("os.name", ""), System::getenv)
        : given.toAbsolutePath();
  }

  static Path perUser(String system, Function<String, @Nullable String> environment) {
    Function<String, Optional<Path>> variable =
        name -> Optional.ofNullable(environment.apply(name)).map(Path::of).filter(Path::isAbsolute);
    Path account = Path.of(System.getProperty("user.home", "."));
    if (system.startsWith("Windows")) {
      return variable
          .apply("LOCALAPPDATA")
          .orElse(account.resolve("AppData/Local"))
          .resolve("MCData");
    }
    Path home = variable.apply("HOME").orElse(account);
    return system.startsWith("Mac")
        ? home.resolve("Library/Application Support/MCData")
        : variable.apply("XDG_DATA_HOME").orElse(home.resolve(".local/share")).resolve("mcdata");
  }
}
