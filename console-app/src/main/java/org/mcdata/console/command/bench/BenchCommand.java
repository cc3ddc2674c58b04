package org.mcdata.console.command.bench;

import java.time.Duration;
import java.util.List;
import org.mcdata.console.bench.load.Load;
import org.mcdata.console.bench.load.SteadyLoad;
import org.mcdata.console.bench.rig.Texts;
import org.mcdata.console.command.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code mcdata bench}: by itself a short run of direct messages, and the family of benchmarks. */
@Command(
    name = "bench",
    description = {
      "Measures the product on this PC, with a server of its own in a temporary folder.",
      "With no command it sends 500 direct messages a second for half a minute.",
      ""
    },
    commandListHeading = "%nCommands:%n")
public final class BenchCommand implements Runnable {
  private static final Load SHORT =
      new Load(500, Texts.USUAL_BYTES, Duration.ofSeconds(15), Duration.ofSeconds(15));

  private final Terminal terminal;

  @Mixin private BenchOptions options = new BenchOptions();

  private BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Reading all their options takes time, which the start of any other command is spared. */
  public static CommandLine family(Terminal terminal, String... arguments) {
    CommandLine family = new CommandLine(new BenchCommand(terminal));
    if (List.of(arguments).contains("bench")) {
      BenchLoadCommands.all(terminal).forEach(family::addSubcommand);
      family
          .addSubcommand(new BenchFaultCommand(terminal))
          .addSubcommand(new BenchSearchCommand(terminal))
          .addSubcommand(new BenchMapCommand(terminal));
    }
    return family;
  }

  @Override
  public void run() {
    options.run(terminal, SteadyLoad.direct(SHORT));
  }
}
