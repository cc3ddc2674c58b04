package org.mcdata.console.export;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps text in a CSV file from being worked out by a spreadsheet. Quotes alone do not. */
public final class SpreadsheetText {
  /** An error value such as #N/A is worked out too. */
  private static final Pattern FORMULA =
      Pattern.compile("[\\t\\r]|[\\s\\p{Z}\\p{C}]*+[=+\\-@＝＋－＠]|#[A-Z/0]+[!?A]$");

  /** What a spreadsheet would turn into a number or a date, as it would 007, 3/4 or 1E5. */
  private static final Pattern NUMERIC =
      Pattern.compile("(?![1-9]\\d{0,10}$)(?=.*\\d)[\\d .,:/%()Ee+-]+");

  private static final Pattern MARKS = Pattern.compile("^'+");

  private SpreadsheetText() {}

  /** With an apostrophe before it, if it needs one or would seem to have one. */
  public static String marked(String text) {
    return needsMark(text) ? '\'' + text : text;
  }

  /** Undoes {@link #marked}, and leaves the apostrophe of "'t Hart". */
  public static String unmarked(String cell) {
    return cell.startsWith("'") && needsMark(cell) ? cell.substring(1) : cell;
  }

  /** Excel expects semicolons wherever the comma is the decimal sign. */
  public static char separator(Locale locale) {
    return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ';' : ',';
  }

  private static boolean needsMark(String text) {
    String bare = MARKS.matcher(text).replaceFirst("");
    return FORMULA.matcher(bare).lookingAt() || NUMERIC.matcher(bare).matches();
  }
}
