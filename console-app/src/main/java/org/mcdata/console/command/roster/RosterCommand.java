package org.mcdata.console.command.roster;

import org.mcdata.console.command.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The word {@code roster}, which does nothing by itself. */
@Command(
    name = "roster",
    description = "Imports and exports users and their groups.",
    commandListHeading = "%nCommands:%n")
public final class RosterCommand {
  private RosterCommand() {}

  public static CommandLine family(Terminal terminal) {
    return new CommandLine(new RosterCommand())
        .addSubcommand(new RosterImportCommand(terminal))
        .addSubcommand(new RosterExportCommand(terminal));
  }
}
