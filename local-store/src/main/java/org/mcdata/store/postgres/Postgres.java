package org.mcdata.store.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;
import org.mcdata.store.jdbc.Dialect;
import org.mcdata.store.jdbc.Schema;
import org.mcdata.store.jdbc.Sql;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;
import org.slf4j.LoggerFactory;

/**
 * The way to a PostgreSQL database. The URL's parameters are taken off it at once, so that no
 * message of ours, the driver's or Flyway's can hold a password.
 */
public final class Postgres {
  private static final String HOST = "(?:[\\w.-]+|\\[[0-9A-Fa-f:.]+])(?::\\d{1,5})?";
  private static final Pattern FORM =
      Pattern.compile(
          "(jdbc:postgresql://%1$s(?:,%1$s)*/[^/?&;=@\\s]+)(?:\\?(.*))?".formatted(HOST));
  private static final Duration CONNECT = Duration.ofSeconds(3);
  private static final Duration VISIT = Duration.ofMinutes(5);

  /** The first that can end an idle session. */
  private static final int OLDEST_VERSION = 14;

  private final String address;
  private final Properties given;

  private Postgres(String address, Properties given) {
    this.address = address;
    this.given = given;
  }

  /** The password is for a URL that has none. Nothing is connected yet. */
  public static Postgres at(String url, @Nullable String password) {
    Matcher parts = FORM.matcher(url);
    if (!parts.matches()) {
      throw malformed();
    }
    Properties given = new Properties();
    if (password != null) {
      given.setProperty("password", password);
    }
    for (String parameter : requireNonNullElse(parts.group(2), "").split("&", -1)) {
      String[] pair = parameter.split("=", 2);
      try {
        given.setProperty(pair[0], pair.length == 1 ? "" : URLDecoder.decode(pair[1], UTF_8));
      } catch (IllegalArgumentException quotesThePassword) {
        throw new Problem("The database's URL has a stray %: write one that is meant as %25.");
      }
    }
    return new Postgres(parts.group(1), given);
  }

  /** Runs the work as one transaction, on a connection of its own. */
  public <T> T visit(Function<Sql, T> work) {
    return transaction("READ COMMITTED", work);
  }

  /** Reads the database as it is now, while the leader goes on writing. */
  public <T> T snapshot(Function<Sql, T> work) {
    return transaction("REPEATABLE READ READ ONLY", work);
  }

  /** Brings the tables up to the schema. {@code saved} is the backup that was made first. */
  public void migrate(Schema schema, Sql sql, Optional<Path> saved) {
    DataSource source =
        new PGSimpleDataSource() {
          private static final long serialVersionUID = 1L;

          @Override
          public Connection getConnection() throws SQLException {
            return connect("migration", Duration.ZERO);
          }
        };
    // The tables by which a leader is chosen are there before the first migration.
    schema.migrate(
        flyway -> flyway.dataSource(source).baselineOnMigrate(true).baselineVersion("0"),
        sql,
        address,
        saved);
  }

  /** With no parameters. */
  @Override
  public String toString() {
    return address;
  }

  /** A statement that gets no answer within the patience fails, unless that is zero. */
  Connection connect(String purpose, Duration patience) throws SQLException {
    Properties settings = new Properties();
    settings.setProperty("targetServerType", "primary");
    settings.setProperty("connectTimeout", Long.toString(CONNECT.toSeconds()));
    settings.setProperty("tcpKeepAlive", "true");
    // The detail of an error quotes the row, which may be somebody's message.
    settings.setProperty("logServerErrorDetail", "false");
    settings.putAll(given);
    settings.setProperty("ApplicationName", "mcdata " + purpose);
    settings.setProperty("socketTimeout", Long.toString(patience.toSeconds()));
    Connection connection = new Driver().connect(address, settings);
    if (connection == null) {
      throw malformed();
    }
    try (Statement statement = connection.createStatement()) {
      if (connection.getMetaData().getDatabaseMajorVersion() < OLDEST_VERSION) {
        throw new Problem(
            "The database "
                + address
                + " is too old: use PostgreSQL "
                + OLDEST_VERSION
                + " or later.");
      }
      // A stricter choice of the administrator's stands.
      statement.execute(
          "SELECT set_config('synchronous_commit', 'on', FALSE) WHERE current_setting('synchronous_commit') = 'off'");
      return connection;
    } catch (SQLException | RuntimeException e) {
      drop(connection);
      throw e;
    }
  }

  /** A {@link Problem}, unless it was the work that was at fault. */
  RuntimeException explain(Exception failure) {
    if (failure instanceof Problem problem) {
      return problem;
    }
    SQLException reported =
        Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
            .filter(SQLException.class::isInstance)
            .map(SQLException.class::cast)
            .findFirst()
            .orElse(null);
    String state = reported == null ? "" : String.valueOf(reported.getSQLState());
    // These classes blame a statement or its values, but for a lost right or table.
    if (failure instanceof RuntimeException bug
        && (reported == null || state.matches("(?!42501|42P01)(2[123]|42|54).*"))) {
      return bug;
    }
    String cause =
        String.valueOf(requireNonNull(reported).getMessage()).lines().findFirst().orElse("");
    String fault =
        "The database "
            + address
            + " cannot be used ("
            + cause.replaceFirst("\\. .*|\\.$", "")
            + "): ";
    return state.matches("(08(?!004)|25|40|5[3578]).*")
        ? new DatabaseAway(
            fault + "check that it is running, has room and can be reached.", failure)
        : new Problem(
            fault + "check its name, the user, the password and the user's rights.", failure);
  }

  /** From any thread, and at once: what is waiting for an answer fails. */
  static void drop(Connection connection) {
    try {
      connection.abort(Runnable::run);
    } catch (SQLException e) {
      LoggerFactory.getLogger(Postgres.class).debug("Dropping a connection", e);
    }
  }

  private <T> T transaction(String isolation, Function<Sql, T> work) {
    try (Connection connection = connect("visit", VISIT)) {
      connection.setAutoCommit(false);
      Sql sql = new Sql(connection, Dialect.POSTGRESQL);
      sql.update("SET TRANSACTION ISOLATION LEVEL " + isolation);
      // One that a frozen server has left open would hold up vacuuming.
      sql.update("SET idle_in_transaction_session_timeout = " + VISIT.toMillis());
      T result = work.apply(sql);
      connection.commit();
      return result;
    } catch (SQLException | RuntimeException e) {
      throw explain(e);
    }
  }

  private static Problem malformed() {
    return new Problem(
        "That is not a PostgreSQL URL: give one like jdbc:postgresql://host:5432/mcdata?user=mcdata.");
  }
}
