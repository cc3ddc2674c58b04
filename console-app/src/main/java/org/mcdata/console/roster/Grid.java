package org.mcdata.console.roster;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.export.SpreadsheetText;

/**
 * The rows of a CSV file or of one sheet that have anything in them.
 *
 * @param sheet its name; empty for a CSV file
 * @param separator between the cells of a CSV file; empty for a sheet
 * @param broken why the rest could not be read
 */
record Grid(String sheet, String separator, List<Line> lines, @Nullable Fault broken) {
  /** Enough to tell that there are too many users. */
  static final int MAX_LINES = Header.MAX_LINES_ABOVE + RosterFile.MAX_USERS + 2;

  static final int MAX_COLUMNS = 500;

  /** Its number is the one that a spreadsheet shows. */
  record Line(int number, List<Cell> cells) {
    Cell cell(int index) {
      return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    List<String> filled() {
      return cells.stream().map(Cell::text).filter(text -> !text.isEmpty()).toList();
    }
  }

  /** What keeps a cell from being what was typed into it. */
  enum Damage {
    DATE,
    ROUNDED,
    FORMULA,
    UNDECODABLE
  }

  /** Its text is {@link Spelling#tidy}. */
  record Cell(String text, @Nullable Damage damage) {
    static final Cell EMPTY = new Cell("", null);

    private static final Pattern ERROR =
        Pattern.compile("#(N/A|NAME\\?|REF!|VALUE!|DIV/0!|NUM!|NULL!|SPILL!)");

    static Cell of(String raw) {
      String text = Spelling.tidy(raw);
      return new Cell(text, ERROR.matcher(text).matches() ? Damage.FORMULA : null);
    }

    /** Without the mark that kept a spreadsheet from working it out. */
    String meant() {
      return SpreadsheetText.unmarked(text).strip();
    }
  }
}
