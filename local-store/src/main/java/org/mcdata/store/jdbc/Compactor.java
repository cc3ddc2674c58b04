package org.mcdata.store.jdbc;

import java.sql.Connection;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Gives an H2 file's unused space back to the disk, in small steps. These are the routines of H2's
 * own housekeeping, which stops when the database is idle and so never finishes after a purge.
 */
final class Compactor {
  private static final long WORTHWHILE_BYTES = 8 << 20;
  private static final int WORTHWHILE_BELOW_PERCENT = 50;
  private static final int TARGET_PERCENT = 80;
  private static final int REWRITE_BYTES = 512 << 10;
  private static final int MOVE_BYTES = 8 << 20;

  /** More than it takes for H2 to let freed space be used again, at a step a second. */
  private static final int PATIENCE = 120;

  private static final int REST = 1_200;

  private long smallest = Long.MAX_VALUE;
  private int fruitless;

  /** Takes a step if the file is mostly empty. The task makes a synced commit. */
  void step(Connection connection, Runnable commit) {
    MVStore store =
        ((SessionLocal) ((JdbcConnection) connection).getSession())
            .getDatabase()
            .getStore()
            .getMvStore();
    RandomAccessStore file = (RandomAccessStore) store.getFileStore();
    int livePercent = file.getFillRate() * file.getChunksFillRate() / 100;
    boolean worthwhile = file.size() >= WORTHWHILE_BYTES && livePercent < WORTHWHILE_BELOW_PERCENT;
    if (!worthwhile || file.size() < smallest || fruitless == PATIENCE + REST) {
      smallest = worthwhile ? file.size() : Long.MAX_VALUE;
      fruitless = 0;
    }
    if (worthwhile && fruitless++ < PATIENCE) {
      store.compact(TARGET_PERCENT, REWRITE_BYTES);
      commit.run();
      file.compactMoveChunks(TARGET_PERCENT, MOVE_BYTES, store);
    }
  }
}
