package org.mcdata.console.command.bench;

import java.util.List;
import org.mcdata.console.bench.SearchBench;
import org.mcdata.console.bench.SearchFigures;
import org.mcdata.console.command.options.Converters;
import org.mcdata.console.command.terminal.StopSignal;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.engine.wire.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code mcdata bench search}: how fast a large archive answers on this PC. */
@Command(
    name = "search",
    description = {
      "Measures the first page of a search and of a folder, in an archive of N/10 and of N messages.",
      "It makes its own server in a temporary folder, which it removes. The full size takes many minutes and several GB.",
      ""
    })
final class BenchSearchCommand implements Runnable {
  private final Terminal terminal;

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Option(
      names = "--messages",
      paramLabel = "N",
      converter = Converters.ToCount.class,
      description = "The size of the archive (default: ${DEFAULT-VALUE}).")
  private int messages = 1_000_000;

  @Option(
      names = "--samples",
      paramLabel = "N",
      converter = Converters.ToCount.class,
      description = "Searches of each kind at each size (default: ${DEFAULT-VALUE}).")
  private int samples = 300;

  @Mixin private FolderOption folder = new FolderOption();

  @Option(names = "--json", order = 92, description = "Prints the result as a JSON object.")
  private boolean json;

  BenchSearchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (messages < SearchBench.MIN_MESSAGES) {
      throw new ParameterException(
          command.commandLine(), "--messages must be at least " + SearchBench.MIN_MESSAGES);
    }
    SearchFigures figures =
        new SearchBench(messages, samples, terminal::remark, StopSignal.await()::isDone)
            .run(folder.parent());
    (json ? List.of(Json.write(figures)) : figures.table()).forEach(terminal::result);
  }
}
