package org.mcdata.engine.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;

/** Turns the name that a sender gave a file into one that is safe on any file system. */
final class FileNames {
  private static final int MAX_BYTES = 180;
  private static final int MAX_EXTENSION = 12;

  /** Format characters include those that reverse the text, and so could disguise an extension. */
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}<>:\"|?*]");

  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

  private FileNames() {}

  static String safe(String given) {
    String last = given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1);
    String name =
        shortened(FORBIDDEN.matcher(last).replaceAll("_")).replaceAll("^[. -]+|[. ]+$", "");
    if (name.isEmpty()) {
      return "file";
    }
    return WINDOWS_DEVICE.matcher(name).matches() ? '_' + name : name;
  }

  private static String shortened(String name) {
    int dot = name.lastIndexOf('.');
    String extension = dot > 0 && name.length() - dot <= MAX_EXTENSION ? name.substring(dot) : "";
    StringBuilder stem = new StringBuilder();
    int room = MAX_BYTES - extension.getBytes(UTF_8).length;
    for (int point : name.substring(0, name.length() - extension.length()).codePoints().toArray()) {
      room -= Character.toString(point).getBytes(UTF_8).length;
      if (room < 0) {
        break;
      }
      stem.appendCodePoint(point);
    }
    return stem + extension;
  }
}
