package org.mcdata.console.app;

/** JavaFX cannot start, because there is no display or GTK is missing. */
public final class NoDisplayException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoDisplayException(Throwable cause) {
    super("The console's window cannot be opened.", cause);
  }
}
