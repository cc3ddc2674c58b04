package org.mcdata.console.command.terminal;

import static java.util.Objects.requireNonNullElse;

/** What a PC lacks when the window cannot open. */
public final class Displays {
  private static final String GTK = "GTK 3 (apt install libgtk-3-0, or dnf install gtk3)";

  private Displays() {}

  /** The cause and the remedy, as a sentence with its end left open. */
  public static String whatIsMissing() {
    String display = requireNonNullElse(System.getenv("DISPLAY"), "");
    if (!System.getProperty("os.name", "").startsWith("Linux")) {
      return "The window cannot open: start the program from a desktop session";
    }
    return display.isEmpty()
        ? "There is no display for the window: run it on a desktop with " + GTK
        : "The window cannot open on display "
            + display
            + ": check that display and install "
            + GTK;
  }
}
