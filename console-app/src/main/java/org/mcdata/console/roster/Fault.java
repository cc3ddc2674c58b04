package org.mcdata.console.roster;

import org.mcdata.console.ui.Words;

/**
 * What is wrong at one place in a roster.
 *
 * @param row as a spreadsheet numbers it
 * @param column its letters; empty if the whole row is meant
 * @param heading the roster's name for that column; may be empty
 */
public record Fault(int row, String column, String heading, String sentence) {
  static Fault inRow(int row, String sentence) {
    return new Fault(row, "", "", sentence);
  }

  /** Such as "Row 7, column C (role)". */
  String place() {
    if (column.isEmpty()) {
      return Words.of("roster.at.row", row);
    }
    return Words.of(
        heading.isEmpty() ? "roster.at.cell" : "roster.at.column", row, column, heading);
  }

  public String describe() {
    return Words.of("roster.at", place(), sentence);
  }
}
