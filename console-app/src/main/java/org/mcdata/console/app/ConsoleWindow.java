package org.mcdata.console.app;

/** The console as a program. */
public final class ConsoleWindow {
  private ConsoleWindow() {}

  /**
   * Blocks until the program should exit, which is later than the window's closing if a server is
   * left running.
   *
   * @throws NoDisplayException if JavaFX cannot start
   * @throws Problem if the data folder cannot be used
   */
  public static void open(Launch launch) {
    throw new UnsupportedOperationException();
  }
}
