package org.mcdata.console.hosting;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ServedCertificate;
import org.mcdata.engine.server.CertificateSource;
import org.mcdata.engine.server.McDataServer;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.Standby;
import org.mcdata.engine.server.certificate.CertificateKeeper;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.store.postgres.DatabaseAway;
import org.mcdata.store.postgres.Postgres;
import org.mcdata.store.server.ServerDatabase;
import org.mcdata.store.server.SharedSite;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A server whose site is in PostgreSQL. It leads when it can, and stands by when it cannot. */
public final class SharedServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SharedServer.class);
  private static final Duration POLL = Duration.ofMillis(250);

  /** After an outage the leader gets this long to come back, so that nobody has to move. */
  private static final Duration PRECEDENCE = Duration.ofSeconds(3);

  private final Postgres postgres;
  private final Path dataFolder;
  private final SharedSite site;
  private ServerAddress address;
  private @Nullable SiteFile changes;
  private long waitUntil = System.nanoTime();
  private boolean away;
  private boolean sawLeader;

  /** Hears of each change of role, once the server answers in it. */
  public interface Roles {
    void leading(ServerAddress address, Optional<ServedCertificate> certificate);

    void standingBy(ServerAddress address, Optional<ServedCertificate> certificate);

    /** It might undo what the leader's administrators change before a take-over. */
    void siteFileIgnored();
  }

  /** Locks the data folder. {@code changes} are made only if this server is the first to lead. */
  public SharedServer(
      Postgres postgres, Path dataFolder, ServerAddress address, @Nullable SiteFile changes) {
    this.postgres = postgres;
    this.dataFolder = dataFolder;
    this.address = address;
    this.changes = changes;
    site = new SharedSite(postgres, LocalServer.folderIn(dataFolder));
  }

  /**
   * Returns once {@code stop} completes.
   *
   * @throws Problem for what will not pass by itself, such as a wrong password, key or port
   */
  public void run(Roles roles, CompletableFuture<?> stop) {
    if (address.tls().orElse(null) instanceof CertificateSource.Own) {
      // Before the database is asked, which keeps it or replaces it with the site's.
      CertificateKeeper.own(LocalServer.folderIn(dataFolder), address.host(), Instant.now());
    }
    while (!stop.isDone()) {
      ask(roles).or(() -> standBy(roles, stop)).ifPresent(database -> lead(database, roles, stop));
    }
  }

  @Override
  public void close() {
    site.close();
  }

  private void lead(ServerDatabase database, Roles roles, CompletableFuture<?> stop) {
    try (database;
        McDataServer server =
            McDataServer.start(address, database, LocalServer.keyFile(dataFolder), changes)) {
      changes = null;
      address = address.withHttpPort(server.address().httpPort());
      LOG.info("Leading the site in {}, in term {}", postgres, database.term().orElseThrow());
      roles.leading(server.address(), server.certificate());
      CompletableFuture.anyOf(stop, database.termOver()).join();
      if (stop.isDone()) {
        LOG.info("Stopping");
      } else {
        LOG.error(database.termOver().join());
      }
    } catch (DatabaseAway outage) {
      noteOutage(outage);
    }
  }

  private Optional<ServerDatabase> standBy(Roles roles, CompletableFuture<?> stop) {
    try (Standby standby = new Standby(address, LocalServer.keyFile(dataFolder))) {
      address = standby.address();
      roles.standingBy(address, standby.certificate());
      CompletableFuture.runAsync(this::rehearse);
      Optional<ServerDatabase> won = Optional.empty();
      while (won.isEmpty() && !stopsWithin(POLL, stop)) {
        won = ask(roles);
      }
      return won;
    }
  }

  /**
   * Reading a large site is most of a start, and is far quicker once Java has compiled that code.
   */
  private void rehearse() {
    try {
      new StoppedSite(dataFolder, postgres).copy();
    } catch (Problem problem) {
      LOG.debug("The site cannot be read yet. {}", problem.getMessage());
    }
  }

  private Optional<ServerDatabase> ask(Roles roles) {
    try {
      if (away && sawLeader) {
        // It throws for as long as the outage lasts.
        SharedSite.existsIn(postgres);
        away = false;
        waitUntil = System.nanoTime() + PRECEDENCE.toNanos();
      }
      if (System.nanoTime() - waitUntil < 0) {
        return Optional.empty();
      }
      Optional<ServerDatabase> won = site.tryToLead();
      away = false;
      sawLeader = won.isEmpty();
      if (sawLeader && changes != null) {
        changes = null;
        roles.siteFileIgnored();
      }
      return won;
    } catch (DatabaseAway outage) {
      if (!site.hasJoined()) {
        throw outage;
      }
      noteOutage(outage);
      return Optional.empty();
    }
  }

  private void noteOutage(DatabaseAway outage) {
    if (!away) {
      LOG.error(outage.getMessage(), outage);
    }
    away = true;
  }

  private static boolean stopsWithin(Duration time, CompletableFuture<?> stop) {
    try {
      stop.get(time.toMillis(), TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException notYet) {
      return false;
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException("nothing interrupts or fails the wait for a stop", e);
    }
  }
}
