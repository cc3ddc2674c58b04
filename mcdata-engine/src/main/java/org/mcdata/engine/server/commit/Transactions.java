package org.mcdata.engine.server.commit;

import java.util.UUID;

/**
 * The bounds within which the features' stores may be called. A {@link Problem} means that the
 * storage is out of order and may come back; any other exception means that the work is at fault.
 */
public interface Transactions {
  /**
   * Runs the work as one transaction and syncs it to disk. After a failure it is not known whether
   * it took effect, so a batch with the ID of the last one that did is synced but not run again.
   */
  void commit(UUID batchId, Runnable work);

  void read(Runnable work);

  /** A short piece of upkeep, for a moment when no work is waiting. */
  default void tidy() {}
}
