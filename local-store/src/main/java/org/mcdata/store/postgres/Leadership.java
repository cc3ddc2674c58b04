package org.mcdata.store.postgres;

import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcdata.store.jdbc.Sql;
import org.mcdata.store.jdbc.Transactor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One term as the leader, and the only connection that writes the site's tables.
 *
 * <p>The term is the fencing number. It is raised only under the writers' lock, which a writing
 * session holds for all its life, and a session writes only if it has found its own term there. So
 * no commit of an earlier leader can follow the start of a term, whatever that leader believes.
 */
public final class Leadership implements Transactor {
  private static final Logger LOG = LoggerFactory.getLogger(Leadership.class);
  private static final Duration BEAT = Duration.ofMillis(500);
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Postgres postgres;
  private final LeaderLock lock;
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "mcdata-lock"));
  private final CompletableFuture<String> over = new CompletableFuture<>();
  private volatile Predicate<Sql> isUnbroken = sql -> true;
  private volatile @Nullable Link writer;

  /** 0 until it has begun. */
  private volatile long term;

  private Leadership(Postgres postgres, LeaderLock lock) {
    this.postgres = postgres;
    this.lock = lock;
  }

  /** With a lock that has just been taken. Closing the term, or a failure here, lets it go. */
  public static Leadership begin(Postgres postgres, LeaderLock lock) {
    Leadership leadership = new Leadership(postgres, lock);
    leadership.heart.scheduleWithFixedDelay(
        leadership::beat, BEAT.toMillis(), BEAT.toMillis(), TimeUnit.MILLISECONDS);
    try {
      leadership.term =
          leadership.read(
              sql ->
                  sql.first(
                          "UPDATE leadership SET term = term + 1 RETURNING term",
                          row -> row.number("term"))
                      .orElseThrow());
      return leadership;
    } catch (RuntimeException e) {
      leadership.close();
      throw e;
    }
  }

  public long term() {
    return term;
  }

  /**
   * Completes with the reason when the term is found to be over. Nothing can be stored after that.
   */
  public CompletableFuture<String> over() {
    return over;
  }

  /** The test is made at each reconnection, and ends the term if the database has lost commits. */
  public void requireOnReturn(Predicate<Sql> hasLastCommit) {
    isUnbroken = hasLastCommit;
  }

  @Override
  public synchronized <T> T read(Function<Sql, T> work) {
    try {
      Link link = writer();
      T result = work.apply(link.sql());
      link.sql().flush();
      link.connection().commit();
      return result;
    } catch (SQLException | RuntimeException e) {
      disconnect();
      throw postgres.explain(e);
    } catch (StackOverflowError e) {
      disconnect();
      throw e;
    }
  }

  @Override
  public void write(Consumer<Sql> work) {
    read(
        sql -> {
          work.accept(sql);
          return true;
        });
  }

  /** PostgreSQL vacuums by itself. */
  @Override
  public void compact() {}

  @Override
  public synchronized void close() {
    disconnect();
    if (!heart.isShutdown()) {
      // On the heart's own thread, or a last beat could take the lock again.
      CompletableFuture<Void> released =
          CompletableFuture.runAsync(
              () -> {
                heart.shutdown();
                lock.close();
              },
              heart);
      released.join();
    }
  }

  private Link writer() throws SQLException {
    if (over.isDone()) {
      throw new DatabaseAway(over.join());
    } else if (heart.isShutdown()) {
      throw new IllegalStateException("the database is closed");
    }
    Link link = writer;
    if (link == null) {
      lock.evictWriter();
      link = Link.open(postgres, "writer", PATIENCE);
      writer = link;
      Sql sql = link.sql();
      sql.update("SET lock_timeout = " + LeaderLock.LIFE.toMillis());
      sql.update("SET idle_session_timeout = 0");
      // A plan made while the queue was empty would scan all of it in a flood.
      sql.update("SET enable_seqscan = off");
      sql.update("SET jit = off");
      sql.list(
          "SELECT pg_advisory_lock(%d, %s::int)".formatted(LeaderLock.WRITING, LeaderLock.SCHEMA),
          row -> true);
      if (isPast(
          sql.first("SELECT term FROM leadership", row -> row.number("term")).orElseThrow())) {
        giveWay();
      } else if (!isUnbroken.test(sql)) {
        over.complete(
            "The database "
                + postgres
                + " has come back without its latest commits, so the site starts again from what it has: replicate it synchronously.");
      }
      if (over.isDone()) {
        throw new DatabaseAway(over.join());
      }
      link.connection().setAutoCommit(false);
      sql.pipeline();
    }
    return link;
  }

  private void beat() {
    if (over.isDone()) {
      return;
    }
    try {
      long mine = term;
      if (lock.ask() != mine && mine != 0) {
        giveWay();
        lock.close();
      }
    } catch (RuntimeException e) {
      LOG.debug("The lock was not renewed: {}", e.getMessage());
    }
    Link link = writer;
    if (!lock.isHeld() && link != null) {
      // A commit would otherwise wait for a database that has vanished, and nobody be told.
      Postgres.drop(link.connection());
    }
  }

  private void giveWay() {
    over.complete(
        "Another server has taken over "
            + postgres
            + ", so this one stores nothing more and stands by.");
  }

  private boolean isPast(long found) {
    return term != 0 && found != term;
  }

  private void disconnect() {
    Link link = writer;
    writer = null;
    if (link != null) {
      link.close();
    }
  }
}
