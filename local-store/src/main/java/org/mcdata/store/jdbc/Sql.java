package org.mcdata.store.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;

/**
 * Runs statements inside a transaction of a {@link Transactor}. Values are always bound, never
 * spliced in: an identity or an enum as text, an instant as milliseconds since 1970.
 */
public final class Sql {
  private static final int MAX_PREPARED = 1_000;

  private final Connection connection;
  private final Dialect dialect;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();

  /** Null unless the transaction is being recorded, and all of it so far could be. */
  private @Nullable List<Change> recorded;

  private @Nullable Pipeline pipeline;

  Sql(Connection connection) {
    this(connection, Dialect.H2);
  }

  public Sql(Connection connection, Dialect dialect) {
    this.connection = connection;
    this.dialect = dialect;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** Saves round trips from now on. Each commit must then come after a {@link #flush}. */
  public void pipeline() {
    pipeline = new Pipeline();
  }

  /** Also forgets the prepared statements, if their combinations have become too many. */
  public void flush() {
    try {
      if (pipeline != null && pipeline.size() > 0) {
        Change all = pipeline.take();
        bind(all.statement(), all.values().toArray()).execute();
      }
      if (prepared.size() > MAX_PREPARED) {
        for (PreparedStatement statement : prepared.values()) {
          statement.close();
        }
        prepared.clear();
      }
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  /** Returns the number of rows changed. */
  public int update(String statement, @Nullable Object... values) {
    try {
      @Nullable Object[] columns = columns(values);
      if (pipeline != null) {
        return pipeline.hold(statement, columns)
            ? 1
            : after(pipeline, statement, columns).getUpdateCount();
      }
      int rows = bind(statement, columns).executeUpdate();
      if (!changesOnlyRows(statement)) {
        recorded = null;
      } else if (recorded != null && rows > 0) {
        recorded.add(new Change(statement, Arrays.asList(columns)));
      }
      return rows;
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  public <T> List<T> list(String query, Function<Row, T> mapper, @Nullable Object... values) {
    try (ResultSet result =
        pipeline == null
            ? bind(query, columns(values)).executeQuery()
            : after(pipeline, query, columns(values)).getResultSet()) {
      List<T> rows = new ArrayList<>();
      Row row = new Row(result, dialect);
      while (result.next()) {
        rows.add(mapper.apply(row));
      }
      return rows;
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  public <T> Optional<T> first(String query, Function<Row, T> mapper, @Nullable Object... values) {
    List<T> rows = list(query, mapper, values);
    return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(0));
  }

  /** What is done with it cannot be recorded. */
  Connection connection() {
    flush();
    recorded = null;
    return connection;
  }

  void beginRecording() {
    recorded = new ArrayList<>();
  }

  /** Empty if the transaction did what running its statements again would not repeat. */
  Optional<List<Change>> endRecording() {
    Optional<List<Change>> changes = Optional.ofNullable(recorded);
    recorded = null;
    return changes;
  }

  private static boolean changesOnlyRows(String statement) {
    return statement.startsWith("INSERT")
        || statement.startsWith("UPDATE")
        || statement.startsWith("DELETE")
        || statement.startsWith("MERGE");
  }

  /** Runs it behind what is held, and moves on to its own result. */
  private PreparedStatement after(Pipeline earlier, String text, @Nullable Object[] values)
      throws SQLException {
    int skipped = earlier.size();
    Change all = earlier.ending(text, values);
    PreparedStatement statement = bind(all.statement(), all.values().toArray());
    statement.execute();
    for (int i = 0; i < skipped; i++) {
      statement.getMoreResults();
    }
    return statement;
  }

  private PreparedStatement bind(String text, @Nullable Object[] values) throws SQLException {
    PreparedStatement statement = prepared.get(text);
    if (statement == null) {
      statement = connection.prepareStatement(text);
      prepared.put(text, statement);
    }
    for (int i = 0; i < values.length; i++) {
      statement.setObject(
          i + 1, values[i] instanceof String words ? dialect.stored(words) : values[i]);
    }
    return statement;
  }

  private static @Nullable Object[] columns(@Nullable Object[] values) {
    @Nullable Object[] columns = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      columns[i] = column(values[i]);
    }
    return columns;
  }

  private static @Nullable Object column(@Nullable Object value) {
    if (value instanceof McDataId id) {
      return id.uri();
    } else if (value instanceof Instant instant) {
      return instant.toEpochMilli();
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof Bytes bytes) {
      return bytes.toArray();
    }
    return value;
  }
}
