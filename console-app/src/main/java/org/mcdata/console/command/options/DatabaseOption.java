package org.mcdata.console.command.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.store.postgres.Postgres;
import picocli.CommandLine.Option;

/** The PostgreSQL database that holds a site, in place of the embedded one. */
public final class DatabaseOption {
  private static final String PASSWORD_VARIABLE = "MCDATA_DATABASE_PASSWORD";

  @Option(
      names = "--database",
      paramLabel = "JDBC_URL",
      description =
          "For a site in PostgreSQL, like jdbc:postgresql://host/mcdata?user=mcdata. Its password may come from "
              + PASSWORD_VARIABLE
              + ".")
  private @Nullable String url;

  public Optional<Postgres> postgres() {
    return Optional.ofNullable(url)
        .map(given -> Postgres.at(given, System.getenv(PASSWORD_VARIABLE)));
  }
}
