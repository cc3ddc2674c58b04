package org.mcdata.console.command.bench;

import java.util.List;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.command.terminal.StopSignal;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.wire.Json;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What every benchmark with a server process takes, and the running of one. */
final class BenchOptions {
  @Mixin private FolderOption folder = new FolderOption();

  @Option(
      names = "--server-java",
      paramLabel = "OPTIONS",
      order = 91,
      description = "Options for the server's Java, such as a profiler's (default: none).")
  private String serverJava = "";

  @Option(names = "--json", order = 92, description = "Prints the result as a JSON object.")
  private boolean json;

  /** Fails if a promise was broken. A missed target is only reported. */
  void run(Terminal terminal, Scenario scenario) {
    Figures.Result result;
    try (Rig rig =
        new Rig(
            new Rig.Surroundings(
                folder.parent(), serverJava, terminal::remark, StopSignal.checkpoint()))) {
      result = scenario.run(rig).result();
      (json ? List.of(Json.write(result)) : result.table()).forEach(terminal::result);
    }
    if (!result.keepsPromises()) {
      throw new Problem(
          "A check has FAILED: run it again with --verbose, and report what it prints.");
    }
  }
}
