package org.mcdata.store.jdbc;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;

/** The current row of a result, with columns in the types that the model uses. */
public final class Row {
  private final ResultSet result;
  private final Dialect dialect;

  Row(ResultSet result, Dialect dialect) {
    this.dialect = dialect;
    this.result = result;
  }

  public String text(String column) {
    return requireNonNull(textOrNull(column), column);
  }

  public @Nullable String textOrNull(String column) {
    try {
      String stored = result.getString(column);
      return stored == null ? null : dialect.original(stored);
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  public long number(String column) {
    return requireNonNull(get(column, Number.class), column).longValue();
  }

  public int integer(String column) {
    return Math.toIntExact(number(column));
  }

  public boolean flag(String column) {
    return requireNonNull(get(column, Boolean.class), column);
  }

  public Instant instant(String column) {
    return Instant.ofEpochMilli(number(column));
  }

  public UUID uuid(String column) {
    return requireNonNull(uuidOrNull(column), column);
  }

  public @Nullable UUID uuidOrNull(String column) {
    return get(column, UUID.class);
  }

  public McDataId id(String column) {
    return new McDataId(text(column));
  }

  public @Nullable McDataId idOrNull(String column) {
    return isNull(column) ? null : id(column);
  }

  public Bytes bytes(String column) {
    return Bytes.of(requireNonNull(get(column, byte[].class), column));
  }

  public <E extends Enum<E>> E constant(String column, Class<E> type) {
    return Enum.valueOf(type, text(column));
  }

  public boolean isNull(String column) {
    try {
      return result.getObject(column) == null;
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }

  private <T> @Nullable T get(String column, Class<T> type) {
    try {
      // PostgreSQL's driver converts to no type but the column's own.
      return type.cast(result.getObject(column));
    } catch (SQLException e) {
      throw new StoreException(e);
    }
  }
}
