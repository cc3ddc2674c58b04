package org.mcdata.store.server;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.mcdata.store.fixture.TestPostgres;
import org.mcdata.store.postgres.Postgres;

/** Where a test keeps the site of a folder. */
enum Home {
  H2,
  POSTGRESQL;

  ServerDatabase open(Path folder) {
    return this == H2 ? ServerDatabase.open(folder) : SharedSite.alone(postgresOf(folder), folder);
  }

  @Nullable Postgres postgresOf(Path folder) {
    return this == H2 ? null : Postgres.at(TestPostgres.get().urlFor(folder), null);
  }

  /** As someone who has the database to themselves. */
  Connection connect(Path folder) throws SQLException {
    return DriverManager.getConnection(
        this == H2
            ? "jdbc:h2:file:" + folder.resolve("server") + ";MODE=PostgreSQL"
            : TestPostgres.get().urlFor(folder));
  }
}
