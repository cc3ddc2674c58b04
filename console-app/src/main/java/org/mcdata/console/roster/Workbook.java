package org.mcdata.console.roster;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;

/** Reads the visible sheets of an xlsx file. A formula gives the value that was saved with it. */
final class Workbook {
  private static final int MAX_UNPACKED_MB = 100;
  private static final int MAX_SHEET_ROWS = 1 << 20;

  /** A spreadsheet keeps no more digits of a number. */
  private static final int DIGITS = 15;

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|(?i)general");
  private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhs]");
  private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

  private Workbook() {}

  static List<Grid> sheets(byte[] octets, String file) {
    try {
      boolean styled = inspect(octets, file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(
              new ByteArrayInputStream(octets), new ReadingOptions(styled, true))) {
        List<Grid> grids = new ArrayList<>();
        for (Sheet sheet :
            book.getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
          grids.add(read(sheet));
        }
        return grids;
      }
    } catch (Problem e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new Problem(Words.of("roster.file.damaged", file), e);
    }
  }

  /**
   * Unpacks it all, since the sizes that a zip file states can lie. Gives whether it has styles.
   */
  private static boolean inspect(byte[] octets, String file) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(octets)).get()) {
      if (zip.getEntry("xl/workbook.xml") == null) {
        throw new Problem(
            Words.of(
                zip.getEntry("content.xml") == null ? "roster.file.other" : "roster.file.ods",
                file));
      }
      long room = MAX_UNPACKED_MB * 1_000_000L;
      byte[] block = new byte[1 << 16];
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int length = in.read(block); length >= 0; length = in.read(block)) {
            room -= length;
            if (room < 0) {
              throw new Problem(Words.of("roster.file.unpacksTooLarge", file, MAX_UNPACKED_MB));
            }
          }
        }
      }
      return zip.getEntry("xl/styles.xml") != null;
    }
  }

  private static Grid read(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      List<Grid.Line> lines =
          rows.limit(MAX_SHEET_ROWS)
              .filter(row -> row.getPhysicalCellCount() > 0)
              .map(Workbook::line)
              .filter(line -> !line.filled().isEmpty())
              .limit(Grid.MAX_LINES)
              .toList();
      return new Grid(sheet.getName(), "", lines, null);
    }
  }

  /** The number comes from a cell, since the library counts from 0 where a file numbers no rows. */
  private static Grid.Line line(Row row) {
    return new Grid.Line(
        row.getCell(row.getCellCount() - 1).getAddress().getRow() + 1,
        row.stream().limit(Grid.MAX_COLUMNS).map(Workbook::cell).toList());
  }

  private static Grid.Cell cell(@Nullable Cell cell) {
    if (cell == null) {
      return Grid.Cell.EMPTY;
    } else if (cell.getType() == CellType.ERROR
        || (cell.getType() == CellType.FORMULA && cell.getRawValue() == null)) {
      return new Grid.Cell(
          requireNonNullElse(cell.getRawValue(), "=" + cell.getFormula()), Grid.Damage.FORMULA);
    } else if (cell.getValue() instanceof BigDecimal number) {
      return number(number, cell);
    }
    return Grid.Cell.of(
        ESCAPED
            .matcher(cell.getText())
            .replaceAll(
                code ->
                    java.util.regex.Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16)))));
  }

  /** As the sheet shows it where that is plain, as 7 is in the format 000. */
  private static Grid.Cell number(BigDecimal stored, Cell cell) {
    BigDecimal number = stored.round(new MathContext(DIGITS)).stripTrailingZeros();
    String format = requireNonNullElse(cell.getDataFormatString(), "");
    if (DATE_PART.matcher(LITERALS.matcher(format).replaceAll("")).find()) {
      return new Grid.Cell(number.toString(), Grid.Damage.DATE);
    } else if (number.scale() > DIGITS || number.precision() - number.scale() > DIGITS) {
      return new Grid.Cell(number.toString(), Grid.Damage.ROUNDED);
    }
    String digits = number.toPlainString();
    int zeros =
        format.matches("0+") && digits.matches("\\d+") ? format.length() - digits.length() : 0;
    return Grid.Cell.of("0".repeat(Math.max(0, zeros)) + digits);
  }
}
