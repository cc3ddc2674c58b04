package org.mcdata.console;

import org.mcdata.console.command.Commands;

/**
 * Starts the program. It is no JavaFX application, so commands with no window never load JavaFX.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(Commands.run(arguments));
  }
}
