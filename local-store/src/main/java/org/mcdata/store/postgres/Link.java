package org.mcdata.store.postgres;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.mcdata.store.jdbc.Dialect;
import org.mcdata.store.jdbc.Sql;

/** A connection that stays open, with its prepared statements. */
record Link(Connection connection, Sql sql) {
  static Link open(Postgres postgres, String purpose, Duration patience) throws SQLException {
    Connection connection = postgres.connect(purpose, patience);
    return new Link(connection, new Sql(connection, Dialect.POSTGRESQL));
  }

  /** Rolls back what is not committed. */
  void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      Postgres.drop(connection);
    }
  }
}
