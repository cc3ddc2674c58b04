package org.mcdata.store.jdbc;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A table as the schema describes it, and its contents in a form that no database's version binds:
 * a JSON array on each line, first of the columns' names and then of each row's values.
 */
public final class Table {
  /** These serve the database that holds the data, and are made anew with it. */
  public static final Set<String> OF_THE_DATABASE =
      Set.of("flyway_schema_history", "sync_count", "leadership", "file_chunk");

  private static final int ROWS_AT_ONCE = 100;

  private static final int MAX_VALUE_CHARS = 256 << 20;
  private static final int COMMIT_BYTES = 4 << 20;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(MAX_VALUE_CHARS).build())
          .build();

  private final Sql sql;
  private final String name;
  private final List<Column> columns;

  private record Column(String name, Form form) {}

  private enum Form {
    NUMBER,
    FLAG,
    BASE64,
    ID,
    TEXT;

    static Form of(String type) {
      return switch (type.toUpperCase(Locale.ROOT)) {
        case "BIGINT", "INTEGER", "SMALLINT" -> NUMBER;
        case "BOOLEAN" -> FLAG;
        case "BINARY VARYING", "BYTEA" -> BASE64;
        case "UUID" -> ID;
        case "CHARACTER VARYING", "CHARACTER", "DOUBLE PRECISION", "REAL", "NUMERIC" -> TEXT;
        default -> throw new IllegalStateException("a backup has no form for the type " + type);
      };
    }
  }

  private Table(Sql sql, String name) {
    this.sql = sql;
    this.name = name;
    columns =
        sql.list(
            "SELECT column_name, data_type FROM information_schema.columns WHERE table_schema = CURRENT_SCHEMA AND table_name = ? AND is_generated = 'NEVER' ORDER BY ordinal_position",
            row -> new Column(row.text("column_name"), Form.of(row.text("data_type"))),
            name);
  }

  /** Whatever tables there are, so that a new one needs no word here. */
  public static List<Table> allIn(Sql sql) {
    return sql
        .list(
            "SELECT table_name FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA AND table_type = 'BASE TABLE' ORDER BY table_name",
            row -> row.text("table_name"))
        .stream()
        .filter(name -> !OF_THE_DATABASE.contains(plain(name)))
        .map(name -> new Table(sql, name))
        .toList();
  }

  public String name() {
    return plain(name);
  }

  /** Holds only a few rows at a time. */
  public void dump(OutputStream out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out, JsonEncoding.UTF8);
        Statement query = sql.connection().createStatement()) {
      query.setFetchSize(ROWS_AT_ONCE);
      ResultSet rows = query.executeQuery("SELECT " + columnList() + " FROM " + quoted(name));
      json.setRootValueSeparator(null);
      json.writeArray(columnNames().toArray(String[]::new), 0, columns.size());
      json.writeRaw('\n');
      while (rows.next()) {
        json.writeStartArray();
        for (int i = 0; i < columns.size(); i++) {
          write(json, columns.get(i).form(), rows, i + 1);
        }
        json.writeEndArray();
        json.writeRaw('\n');
      }
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  /**
   * Replaces the rows, committing as it goes. Tables come in any order, so none has a foreign key.
   *
   * @throws JsonParseException if the lines are not a dump of this table
   */
  public void load(InputStream in) throws IOException {

    sql.update("DELETE FROM " + quoted(name));
    String insert =
        "INSERT INTO %s (%s) OVERRIDING SYSTEM VALUE VALUES (%s)"
            .formatted(
                quoted(name),
                columnList(),
                String.join(", ", Collections.nCopies(columns.size(), "?")));
    try (JsonParser json = JSON.createParser(in);
        PreparedStatement row = sql.connection().prepareStatement(insert)) {
      expect(json, json.nextToken() == JsonToken.START_ARRAY);
      for (String column : columnNames()) {
        expect(json, column.equals(json.nextTextValue()));
      }
      expect(json, json.nextToken() == JsonToken.END_ARRAY);
      long committed = 0;
      while (json.nextToken() != null) {
        addRow(json, row);
        long reached = json.currentLocation().getByteOffset();
        if (reached - committed > COMMIT_BYTES) {
          insert(json, row);
          sql.connection().commit();
          committed = reached;
        }
      }
      insert(json, row);
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  public static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private void addRow(JsonParser json, PreparedStatement row) throws IOException, SQLException {
    expect(json, json.isExpectedStartArrayToken());
    for (int i = 0; i < columns.size(); i++) {
      row.setObject(i + 1, read(json, columns.get(i).form()));
    }
    expect(json, json.nextToken() == JsonToken.END_ARRAY);
    row.addBatch();
  }

  private static void insert(JsonParser json, PreparedStatement rows)
      throws IOException, SQLException {
    try {
      rows.executeBatch();
    } catch (SQLException e) {
      // These classes of SQL state blame the values, and not the storage.
      expect(json, !String.valueOf(e.getSQLState()).matches("2[23].*"));
      throw e;
    }
  }

  private void write(JsonGenerator json, Form form, ResultSet rows, int column)
      throws IOException, SQLException {
    if (rows.getObject(column) == null) {
      json.writeNull();
      return;
    }
    switch (form) {
      case NUMBER -> json.writeNumber(rows.getLong(column));
      case FLAG -> json.writeBoolean(rows.getBoolean(column));
      case BASE64 -> json.writeBinary(rows.getBytes(column));
      case ID, TEXT -> json.writeString(sql.dialect().original(rows.getString(column)));
    }
  }

  private @Nullable Object read(JsonParser json, Form form) throws IOException {
    JsonToken token = json.nextToken();
    expect(json, token != null && token.isScalarValue());
    if (token == JsonToken.VALUE_NULL) {
      return null;
    }
    return switch (form) {
      case NUMBER -> json.getLongValue();
      case FLAG -> json.getBooleanValue();
      case BASE64 -> json.getBinaryValue();
      case ID -> idIn(json);
      case TEXT -> sql.dialect().stored(json.getText());
    };
  }

  private static UUID idIn(JsonParser json) throws IOException {
    try {
      return UUID.fromString(json.getText());
    } catch (IllegalArgumentException e) {
      throw new JsonParseException(json, "the value is not an ID", e);
    }
  }

  private static void expect(JsonParser json, boolean condition) throws JsonParseException {
    if (!condition) {
      throw new JsonParseException(json, "the line does not fit the table");
    }
  }

  private List<String> columnNames() {
    return columns.stream().map(column -> plain(column.name())).toList();
  }

  private String columnList() {
    return columns.stream().map(column -> quoted(column.name())).collect(Collectors.joining(", "));
  }
}
