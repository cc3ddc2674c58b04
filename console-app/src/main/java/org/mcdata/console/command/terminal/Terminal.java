package org.mcdata.console.command.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Problem;

/** Standard output for results and standard error for the rest, in UTF-8 whatever the locale. */
public final class Terminal {
  /** Controls could move the cursor, and direction overrides could disguise who said what. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\t]]");

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean screen;
  private int statusWidth;

  public Terminal(PrintWriter out, PrintWriter err, boolean screen) {
    this.out = out;
    this.err = err;
    this.screen = screen;
  }

  /**
   * Java cannot tell whether standard error alone is a terminal, so the launcher says where it can.
   */
  @SuppressWarnings("SystemConsoleNull") // The launchers choose the console that can be null.
  public static Terminal ofThisProcess() {
    String told = System.getProperty("mcdata.screen");
    return new Terminal(
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        told == null ? System.console() != null : Boolean.parseBoolean(told));
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Whether a person is watching standard error. */
  public boolean isScreen() {
    return screen;
  }

  /** Text from elsewhere, made harmless for one line of a terminal. */
  public static String printable(String text) {
    return UNSAFE.matcher(text).replaceAll("\uFFFD");
  }

  /** Returns only if the line was written. */
  public void result(String line) {
    out.println(line);
    if (out.checkError()) {
      throw new Problem(
          "Standard output is closed or its disk is full: send it somewhere that can be written.");
    }
  }

  /** Unchecked, since a closed output must not make a script repeat what has been done. */
  public void confirm(String line) {
    out.println(line);
  }

  /** Writes over the last such line, on a screen. An empty one clears it. */
  public synchronized void status(String line) {
    if (statusWidth > 0 || !line.isEmpty()) {
      err.print("\r" + line + " ".repeat(Math.max(0, statusWidth - line.length())) + "\r");
      err.flush();
      statusWidth = line.length();
    }
  }

  public synchronized void remark(String sentence) {
    status("");
    err.println(printable(sentence.replaceAll("\\s*\\R\\s*", " ")));
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), true, UTF_8);
  }
}
