package org.mcdata.console.command.bench;

import org.jspecify.annotations.Nullable;
import org.mcdata.console.bench.faults.Fault;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.command.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mcdata bench fault}: one fault of the fault run. */
@Command(
    name = "fault",
    description = {
      "Tries one fault on a server under load, and checks that nothing accepted is lost, shown twice or out of order.",
      ""
    })
final class BenchFaultCommand extends BenchRun {
  private static final int MAX_COUNT = 50_000;

  @Parameters(paramLabel = "FAULT", description = "One of ${COMPLETION-CANDIDATES}.")
  private Fault fault = Fault.KILLS;

  @Option(
      names = "--count",
      paramLabel = "N",
      description =
          "How many times; for link the seconds, for limits how many at once, for queues the radios that are away, for stores the highest limit to fill, and for idle the connections (default: the full run).")
  private @Nullable Integer count;

  BenchFaultCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Scenario scenario() {
    return fault.times(within("--count", count == null ? fault.fullCount() : count, 1, MAX_COUNT));
  }
}
