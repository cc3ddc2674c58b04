package org.mcdata.store.postgres;

import java.sql.SQLException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The advisory lock that makes a server the leader, on a connection that does nothing else.
 * PostgreSQL ends that session when it falls silent, which frees the lock of a leader that is
 * frozen or cut off.
 */
public final class LeaderLock implements AutoCloseable {
  /** How long a leader may be silent. */
  static final Duration LIFE = Duration.ofSeconds(4);

  /**
   * The first halves of two locks' keys. The second is the schema, so sites can share a database.
   */
  private static final int LEADING = 0x4D434401;

  static final int WRITING = 0x4D434402;
  static final String SCHEMA = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema)";

  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /** In one statement, so that the lock is never held without its limit. A standby has longer. */
  private static final String ASK =
      """
      SELECT term, held, set_config('idle_session_timeout', CASE WHEN held THEN '%ds' ELSE '5min' END, FALSE)
      FROM (SELECT term, pg_try_advisory_lock(%d, %s::int) AS held FROM leadership) AS asked
      """
          .formatted(LIFE.toSeconds(), LEADING, SCHEMA);

  private static final String EVICT =
      """
      SELECT pg_terminate_backend(pid) FROM pg_locks
      WHERE locktype = 'advisory' AND classid = %d AND objid = %s AND objsubid = 2
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
      """
          .formatted(WRITING, SCHEMA);

  private final Postgres postgres;
  private @Nullable Link link;
  private volatile boolean held;

  public LeaderLock(Postgres postgres) {
    this.postgres = postgres;
  }

  /** Takes the lock if it is free, or shows that its holder lives. Gives the present term. */
  public synchronized long ask() {
    try {
      if (link == null) {
        link = Link.open(postgres, "lock", PATIENCE);
      }
      return link.sql()
          .first(
              ASK,
              row -> {
                held = row.flag("held");
                return row.number("term");
              })
          .orElseThrow();
    } catch (SQLException | RuntimeException e) {
      close();
      throw postgres.explain(e);
    }
  }

  /** As of the last time that it was asked for. */
  public boolean isHeld() {
    return held;
  }

  /** Ends an earlier writer's session. It is sent on the lock's own, so only a leader can. */
  synchronized void evictWriter() {
    if (link == null || !held) {
      throw notHeld();
    }
    link.sql().list(EVICT, row -> true);
  }

  private DatabaseAway notHeld() {
    return new DatabaseAway(
        "This server has lost its lock in "
            + postgres
            + ", and stores nothing until it has it back: check that the database is running and can be reached.");
  }

  /** Lets the lock go. It can be asked for again. */
  @Override
  public synchronized void close() {
    held = false;
    if (link != null) {
      link.close();
      link = null;
    }
  }
}
