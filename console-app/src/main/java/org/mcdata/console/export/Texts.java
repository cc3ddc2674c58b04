package org.mcdata.console.export;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The words of an export, from their resource bundle. */
final class Texts {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("org.mcdata.console.export.export");

  private Texts() {}

  static String of(String key, Object... arguments) {
    String pattern = BUNDLE.getString(key);
    return arguments.length == 0 ? pattern : MessageFormat.format(pattern, arguments);
  }

  static String of(String prefix, Enum<?> constant, Object... arguments) {
    return of(prefix + '.' + constant.name(), arguments);
  }
}
