package org.mcdata.console.roster;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcdata.console.ui.Words;

/**
 * The row that names the columns.
 *
 * @param places the index of each column that is there
 * @param faults columns that are missing, or there twice
 */
record Header(Grid grid, Grid.Line line, Map<Column, Integer> places, List<Fault> faults) {
  static final int MAX_LINES_ABOVE = 50;

  /** A title can say "Name" or "Groups" too, so a header has two columns, and the most wins. */
  static Optional<Header> in(Grid grid) {
    return best(grid.lines().stream().limit(MAX_LINES_ABOVE + 1).map(line -> of(grid, line)));
  }

  /** The first of those that know the most columns. */
  static Optional<Header> best(Stream<Header> candidates) {
    return candidates
        .filter(header -> header.places.size() > 1)
        .reduce((one, next) -> next.places.size() > one.places.size() ? next : one);
  }

  private static Header of(Grid grid, Grid.Line line) {
    Map<Column, Integer> places = new EnumMap<>(Column.class);
    List<Fault> faults = new ArrayList<>();
    for (Column column : Column.values()) {
      List<Integer> found = nearest(column, line);
      if (!found.isEmpty()) {
        places.put(column, found.get(0));
      } else if (column.isRequired()) {
        faults.add(Fault.inRow(line.number(), Words.of("roster.fault.noColumn", column.heading())));
      }
      if (found.size() > 1) {
        faults.add(
            new Fault(
                line.number(),
                letters(found.get(1)),
                column.heading(),
                Words.of("roster.fault.columnTwice", letters(found.get(0)))));
      }
    }
    return new Header(grid, line, places, faults);
  }

  private static List<Integer> nearest(Column column, Grid.Line line) {
    TreeMap<Integer, List<Integer>> byDistance = new TreeMap<>();
    for (int index = 0; index < line.cells().size(); index++) {
      OptionalInt distance = column.distanceFrom(line.cell(index).text());
      if (distance.isPresent()) {
        byDistance.computeIfAbsent(distance.getAsInt(), key -> new ArrayList<>()).add(index);
      }
    }
    return byDistance.values().stream().findFirst().orElse(List.of());
  }

  /** A, B, … Z, AA. */
  static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  boolean has(Column column) {
    return places.containsKey(column);
  }

  /** Empty if there is no such column. */
  Grid.Cell cell(Grid.Line row, Column column) {
    Integer index = places.get(column);
    return index == null ? Grid.Cell.EMPTY : row.cell(index);
  }

  Fault fault(int row, Column column, String sentence) {
    Integer index = places.get(column);
    return new Fault(row, index == null ? "" : letters(index), column.heading(), sentence);
  }

  List<Grid.Line> below() {
    return grid.lines().stream().filter(row -> row.number() > line.number()).toList();
  }

  /** As where two lists were pasted together. */
  boolean isRepeatedBy(Grid.Line row) {
    return places.values().stream()
        .allMatch(index -> row.cell(index).text().equalsIgnoreCase(line.cell(index).text()));
  }

  /** The headings that mean nothing here. */
  List<String> others() {
    return IntStream.range(0, line.cells().size())
        .filter(index -> !places.containsValue(index))
        .mapToObj(index -> Spelling.brief(line.cell(index).text()))
        .filter(text -> !text.isEmpty())
        .toList();
  }
}
