package org.mcdata.store.server;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.server.keys.ServerKeys;
import org.mcdata.store.jdbc.Inspection;
import org.mcdata.store.jdbc.Schema;
import org.mcdata.store.jdbc.Sql;
import org.mcdata.store.postgres.LeaderLock;
import org.mcdata.store.postgres.Leadership;
import org.mcdata.store.postgres.Postgres;

/** One server's part in a site that is kept in PostgreSQL, and led by one server at a time. */
public final class SharedSite implements AutoCloseable {
  private final Postgres postgres;
  private final SharedFolder folder;
  private final LeaderLock lock;
  private boolean installed;
  private boolean checked;

  /** Makes and locks the server's own folder. Nothing is connected yet. */
  public SharedSite(Postgres postgres, Path folder) {
    this.postgres = postgres;
    this.folder = SharedFolder.claim(folder.toAbsolutePath().normalize());
    lock = new LeaderLock(postgres);
  }

  /** For a command that changes the site, and fails if a server leads it. */
  public static ServerDatabase alone(Postgres postgres, Path folder) {
    SharedSite site = new SharedSite(postgres, folder);
    try {
      return site.tryToLead(site::close).orElseThrow(() -> inUse(postgres));
    } catch (RuntimeException e) {
      site.close();
      throw e;
    }
  }

  public static boolean existsIn(Postgres postgres) {
    return postgres.snapshot(sql -> new SharedTables(postgres, sql).hasSite());
  }

  /** Reads it as it is at one instant, whether or not a server leads it. */
  private static <T> T inspect(Postgres postgres, Function<Sql, T> work) {
    return postgres.snapshot(
        sql -> {
          if (ServerDatabase.SCHEMA.refuseNewer(sql, postgres.toString()) == 0) {
            throw new Problem("There is no site in " + postgres + ": check the URL.");
          }
          new SharedTables(postgres, sql).refuseUnfinishedRestore();
          return work.apply(sql);
        });
  }

  /**
   * Reads a server's site: in PostgreSQL if that is given, or else in the folder of one that is
   * stopped.
   */
  static <T> T inspect(
      Path folder, @Nullable Postgres postgres, String ifRunning, Function<Sql, T> work) {
    if (postgres != null) {
      return inspect(postgres, work);
    }
    SharedFolder.refuseIfShared(folder);
    return Inspection.of(folder, ServerDatabase.NAME, ifRunning, work);
  }

  static Problem inUse(Postgres postgres) {
    return new Problem(
        "A running server leads the site in " + postgres + ": stop it and its standbys first.");
  }

  /** Whether this folder's server has reached its database before, so that the URL is no slip. */
  public boolean hasJoined() {
    return SharedFolder.hasJoined(folder.path());
  }

  /**
   * Empty while another server leads. Closing the database ends the term. What would stop this
   * server from taking over, such as a wrong key, is refused now.
   */
  public Optional<ServerDatabase> tryToLead() {
    return tryToLead(() -> {});
  }

  @Override
  public void close() {
    lock.close();
    folder.close();
  }

  private Optional<ServerDatabase> tryToLead(Runnable afterClose) {
    if (!installed) {
      postgres.visit(sql -> new SharedTables(postgres, sql).install());
      installed = true;
    }
    lock.ask();
    if (!lock.isHeld()) {
      checked = checked || postgres.visit(this::check);
      return Optional.empty();
    }
    Leadership leadership = Leadership.begin(postgres, lock);
    try {
      leadership.write(
          sql -> {
            SharedTables tables = new SharedTables(postgres, sql);
            if (!tables.hasSite()) {
              tables.adoptKey(folder.path());
            }
            check(sql);
          });
      upgrade(leadership);
      leadership.write(
          sql ->
              folder.beginTerm(
                  new SharedTables(postgres, sql).site(),
                  leadership.term(),
                  sql.first("SELECT horizon FROM store_state", row -> row.number("horizon"))
                      .orElseThrow()));
      return Optional.of(
          new ServerDatabase(new SharedTerm(postgres, leadership, folder.path(), afterClose)));
    } catch (RuntimeException e) {
      leadership.close();
      throw e;
    }
  }

  /** False if it is too early to tell. */
  private boolean check(Sql sql) {
    SharedTables tables = new SharedTables(postgres, sql);
    tables.refuseUnfinishedRestore();
    ServerDatabase.SCHEMA.refuseNewer(sql, postgres.toString());
    Optional<ServerKeys> keys = tables.requireKey(folder.path());
    if (keys.isPresent()) {
      tables.shareCertificate(keys.get(), folder.path());
      folder.noteJoined();
    }
    return keys.isPresent();
  }

  private void upgrade(Leadership leadership) {
    int found = leadership.read(Schema::versionIn);
    if (found < ServerDatabase.SCHEMA.version()) {
      Optional<Path> saved =
          found == 0
              ? Optional.empty()
              : Optional.of(
                  postgres.snapshot(sql -> ServerBackup.beforeUpgrade(folder.path(), sql)));
      leadership.write(sql -> postgres.migrate(ServerDatabase.SCHEMA, sql, saved));
    }
  }
}
