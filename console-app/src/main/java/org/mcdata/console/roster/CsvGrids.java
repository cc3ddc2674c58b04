package org.mcdata.console.roster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.mcdata.console.ui.Words;

/** Reads separated text. Only the header can tell which separator it has, so each is tried. */
final class CsvGrids {
  private static final List<String> SEPARATORS = List.of(",", ";", "\t", "|");

  /** Excel obeys this first line, and does not show it as a row. */
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;\\t|:])\"?[,;\\t ]*\\R");

  /** How programs keep Excel from making a number of 007. */
  private static final Pattern QUOTED_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  private CsvGrids() {}

  static Stream<Grid> readings(Decoded file) {
    Matcher declared = DECLARED.matcher(file.text());
    if (declared.lookingAt()) {
      return Stream.of(read(file.text().substring(declared.end()), declared.group(1), file));
    }
    return SEPARATORS.stream().map(separator -> read(file.text(), separator, file));
  }

  private static Grid read(String text, String separator, Decoded file) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    List<Grid.Line> lines = new ArrayList<>();
    int row = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        Grid.Line line =
            new Grid.Line(
                ++row,
                record.stream().limit(Grid.MAX_COLUMNS).map(raw -> cell(raw, file)).toList());
        if (!line.filled().isEmpty()) {
          lines.add(line);
        }
        if (lines.size() == Grid.MAX_LINES) {
          break;
        }
      }
      return new Grid("", separator, lines, null);
    } catch (IOException | UncheckedIOException e) {
      return new Grid("", separator, lines, Fault.inRow(row + 1, Words.of("roster.fault.quote")));
    }
  }

  private static Grid.Cell cell(String raw, Decoded file) {
    if (raw.isEmpty()) {
      return Grid.Cell.EMPTY;
    } else if (file.lossy() && raw.contains("\uFFFD")) {
      return new Grid.Cell(Spelling.tidy(raw), Grid.Damage.UNDECODABLE);
    }
    Matcher formula = QUOTED_FORMULA.matcher(raw);
    return Grid.Cell.of(formula.matches() ? formula.group(1) : raw);
  }
}
