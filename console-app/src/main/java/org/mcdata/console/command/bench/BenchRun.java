package org.mcdata.console.command.bench;

import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.command.terminal.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A subcommand of {@code bench} that runs one scenario. */
abstract class BenchRun implements Runnable {
  private final Terminal terminal;

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Mixin private BenchOptions options = new BenchOptions();

  BenchRun(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract Scenario scenario();

  @Override
  public final void run() {
    options.run(terminal, scenario());
  }

  final int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new ParameterException(
          command.commandLine(), option + " must be from " + least + " to " + most);
    }
    return value;
  }
}
