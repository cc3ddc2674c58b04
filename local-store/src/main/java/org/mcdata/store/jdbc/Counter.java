package org.mcdata.store.jdbc;

import java.util.List;
import java.util.stream.Stream;

/**
 * An identity column or a sequence, and the next value that it will give.
 *
 * @param name the sequence's, or the table's and the column's with a full stop between them
 */
public record Counter(String name, long next) {
  /** The statement is made of the schema's own names, and lacks only the value. */
  private record Found(Counter counter, String restart) {}

  public static List<Counter> allIn(Sql sql) {
    return find(sql).map(Found::counter).toList();
  }

  /** Moves each of the schema's counters to where the one of its name stood. */
  public static void restore(Sql sql, List<Counter> counters) {
    find(sql)
        .forEach(
            found ->
                counters.stream()
                    .filter(counter -> counter.name().equals(found.counter().name()))
                    .forEach(
                        counter ->
                            sql.update(found.restart() + " RESTART WITH " + counter.next())));
  }

  private static Stream<Found> find(Sql sql) {
    List<Found> identities =
        sql.list(
            "SELECT * FROM information_schema.columns WHERE table_schema = CURRENT_SCHEMA AND is_identity = 'YES'",
            row -> {
              String table = row.text("table_name");
              String column = row.text("column_name");
              return new Found(
                  new Counter(
                      Table.plain(table + '.' + column),
                      sql.dialect() == Dialect.H2
                          ? row.number("identity_base")
                          : nextOf(sql, sequenceOf(sql, table, column))),
                  "ALTER TABLE " + Table.quoted(table) + " ALTER COLUMN " + Table.quoted(column));
            });
    List<Found> sequences =
        sql.list(
            "SELECT * FROM information_schema.sequences WHERE sequence_schema = CURRENT_SCHEMA",
            row ->
                new Found(
                    new Counter(
                        Table.plain(row.text("sequence_name")),
                        sql.dialect() == Dialect.H2
                            ? row.number("base_value")
                            : nextOf(sql, Table.quoted(row.text("sequence_name")))),
                    "ALTER SEQUENCE " + Table.quoted(row.text("sequence_name"))));
    return Stream.concat(identities.stream(), sequences.stream());
  }

  private static String sequenceOf(Sql postgres, String table, String column) {
    return postgres
        .first(
            "SELECT pg_get_serial_sequence(?, ?) AS name",
            row -> row.text("name"),
            Table.quoted(table),
            column)
        .orElseThrow();
  }

  private static long nextOf(Sql postgres, String sequence) {
    return postgres
        .first(
            "SELECT * FROM " + sequence,
            row -> row.number("last_value") + (row.flag("is_called") ? 1 : 0))
        .orElseThrow();
  }
}
