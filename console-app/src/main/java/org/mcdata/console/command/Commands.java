package org.mcdata.console.command;

import static java.util.Objects.requireNonNullElse;

import org.mcdata.console.command.bench.BenchCommand;
import org.mcdata.console.command.export.ExportCommand;
import org.mcdata.console.command.gateway.GatewayCommand;
import org.mcdata.console.command.listen.ListenCommand;
import org.mcdata.console.command.roster.RosterCommand;
import org.mcdata.console.command.send.AlertCommand;
import org.mcdata.console.command.send.SendCommand;
import org.mcdata.console.command.server.BackupCommand;
import org.mcdata.console.command.server.JournalCommand;
import org.mcdata.console.command.server.RestoreCommand;
import org.mcdata.console.command.server.ServeCommand;
import org.mcdata.console.command.terminal.Logs;
import org.mcdata.console.command.terminal.StopSignal;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.engine.model.Problem;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command line, and turns whatever goes wrong into one sentence and an exit code. */
public final class Commands {

  private Commands() {}

  /** Gives 0, 1 if the command failed, or 2 if it was used wrongly. */
  public static int run(String... arguments) {
    Terminal terminal = Terminal.ofThisProcess();
    int exitCode =
        new CommandLine(new ConsoleCommand())
            .addSubcommand(new DemoCommand(terminal))
            .addSubcommand(new ServeCommand(terminal))
            .addSubcommand(new SendCommand(terminal))
            .addSubcommand(new AlertCommand(terminal))
            .addSubcommand(new ListenCommand(terminal))
            .addSubcommand(new GatewayCommand(terminal))
            .addSubcommand(new ExportCommand(terminal))
            .addSubcommand(new BackupCommand(terminal))
            .addSubcommand(new RestoreCommand(terminal))
            .addSubcommand(RosterCommand.family(terminal))
            .addSubcommand(JournalCommand.family(terminal))
            .addSubcommand(BenchCommand.family(terminal, arguments))
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExecutionStrategy(Commands::execute)
            .setParameterExceptionHandler((fault, all) -> wrongUsage(fault, terminal))
            .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, terminal))
            .execute(arguments);
    StopSignal.commandEnded(exitCode);
    return exitCode;
  }

  private static int execute(ParseResult parsed) {
    ParseResult named = requireNonNullElse(parsed.subcommand(), parsed);
    ParseResult command = requireNonNullElse(named.subcommand(), named);
    parsed.asCommandLineList().forEach(Commands::layOutHelp);
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    if (parsed.hasSubcommand() && !parsed.matchedOptions().isEmpty()) {
      // Otherwise "mcdata --data DIR serve" would quietly use another folder.
      OptionSpec misplaced = parsed.matchedOptions().get(0);
      throw new ParameterException(
          command.commandSpec().commandLine(),
          misplaced.longestName() + " must come after '" + command.commandSpec().name() + "'");
    }
    if (command != named && !named.matchedOptions().stream().allMatch(OptionSpec::inherited)) {
      throw new ParameterException(
          command.commandSpec().commandLine(),
          "Options must come after '" + command.commandSpec().name() + "'");
    }
    if (!command.commandSpec().subcommands().isEmpty()
        && !(command.commandSpec().userObject() instanceof Runnable)) {
      throw new ParameterException(
          command.commandSpec().commandLine(),
          "A command must follow: "
              + String.join(", ", command.commandSpec().subcommands().keySet()));
    }
    Logs.start(named.hasMatchedOption("--verbose") || command.hasMatchedOption("--verbose"));
    try {
      return new RunLast().execute(parsed);
    } catch (LinkageError e) {
      // picocli hands only exceptions to its handler, and this one would end the program in
      // silence.
      throw new CommandLine.ExecutionException(
          command.commandSpec().commandLine(),
          "A library is missing",
          new IllegalStateException(e));
    }
  }

  /** Only after parsing: picocli reads with the separator that it shows, and would refuse "=". */
  private static void layOutHelp(CommandLine command) {
    command.getCommandSpec().parser().separator(" ");
    command.getCommandSpec().usageMessage().sortOptions(false).sortSynopsis(false);
  }

  private static int wrongUsage(ParameterException fault, Terminal terminal) {
    String cause = String.valueOf(fault.getMessage()).replaceFirst("^Error: ", "");
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    if (fault instanceof UnmatchedArgumentException unmatched) {
      // Only the first: what follows an unknown option may be a password.
      String first =
          unmatched.getUnmatched().get(0).replaceFirst("(?s)^(-[^=]*)=.*|^(jdbc:).*", "$1$2");
      cause = "'" + first + "' is not understood here";
    }
    terminal.remark(cause + "; see '" + command + " --help'.");
    return ExitCode.USAGE;
  }

  private static int failed(Exception failure, Terminal terminal) {
    Throwable cause = failure;
    while (!(cause instanceof Problem) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    LoggerFactory.getLogger(Commands.class).warn("The command failed", failure);
    terminal.remark(
        cause instanceof Problem
            ? String.valueOf(cause.getMessage())
            : "The program failed unexpectedly ("
                + cause
                + "): run it again with --verbose, and report what it prints.");
    return ExitCode.SOFTWARE;
  }
}
