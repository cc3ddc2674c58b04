package org.mcdata.console.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Problem;

/** Standard output for results and standard error for the rest, in UTF-8 whatever the locale. */
record Terminal(PrintWriter out, PrintWriter err) {
  /** Controls could move the cursor, and direction overrides could disguise who said what. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\t]]");

  static Terminal ofThisProcess() {
    return new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err));
  }

  /** Text from elsewhere, made harmless for one line of a terminal. */
  static String printable(String text) {
    return UNSAFE.matcher(text).replaceAll("\uFFFD");
  }

  /** Returns only if the line was written. */
  void result(String line) {
    out.println(line);
    if (out.checkError()) {
      throw new Problem(
          "Standard output is closed or its disk is full: send it somewhere that can be written.");
    }
  }

  /** Unchecked, since a closed output must not make a script repeat what has been done. */
  void confirm(String line) {
    out.println(line);
  }

  void remark(String sentence) {
    err.println(printable(sentence.replaceAll("\\s*\\R\\s*", " ")));
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), true, UTF_8);
  }
}
