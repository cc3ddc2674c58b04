package org.mcdata.console.command.bench;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where a benchmark makes its temporary folder. */
final class FolderOption {
  @Option(
      names = "--in",
      paramLabel = "DIR",
      order = 90,
      description =
          "Where the temporary folder goes, to measure that disk (default: the system's).")
  private Path parent = Path.of(System.getProperty("java.io.tmpdir", "."));

  Path parent() {
    return parent;
  }
}
