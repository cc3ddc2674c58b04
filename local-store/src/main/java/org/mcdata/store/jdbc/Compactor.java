package org.mcdata.store.jdbc;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Gives an H2 file's unused space back to the disk, in small steps. These are the routines of H2's
 * own housekeeping, whose thread the {@link Writer} stops.
 */
final class Compactor {
  private static final long WORTHWHILE_BYTES = 8 << 20;
  private static final int WORTHWHILE_BELOW_PERCENT = 50;
  private static final int TARGET_PERCENT = 80;
  private static final int REWRITE_BYTES = 512 << 10;
  private static final int MOVE_BYTES = 8 << 20;
  private static final int GATHER_BELOW_PERCENT = 75;
  private static final int GATHER_BYTES = 2 << 20;

  /** More than it takes for H2 to let freed space be used again, at a step a second. */
  private static final int PATIENCE = 120;

  private static final int REST = 1_200;

  private long smallest = Long.MAX_VALUE;
  private int fruitless;

  /** Before a checkpoint, has it take along what still lives in mostly dead parts of the file. */
  static void gather(MVStore store) {
    rewrite(store, GATHER_BELOW_PERCENT, GATHER_BYTES);
  }

  /**
   * H2 alone would count the newest garbage, which no rewriting frees, and copy full parts for
   * ever.
   */
  private static void rewrite(MVStore store, int belowPercent, int bytes) {
    Map<String, String> figures = new HashMap<>();
    store.getFileStore().populateInfo(figures::put);
    if (Integer.parseInt(requireNonNull(figures.get("info.CHUNKS_FILL_RATE_RW"))) < belowPercent) {
      store.compact(belowPercent, bytes);
    }
  }

  /** Takes a step if the file is mostly empty. */
  void step(Writer writer) {
    MVStore store = writer.store();
    RandomAccessStore file = (RandomAccessStore) store.getFileStore();
    int livePercent = file.getFillRate() * file.getChunksFillRate() / 100;
    boolean worthwhile = file.size() >= WORTHWHILE_BYTES && livePercent < WORTHWHILE_BELOW_PERCENT;
    if (!worthwhile || file.size() < smallest || fruitless == PATIENCE + REST) {
      smallest = worthwhile ? file.size() : Long.MAX_VALUE;
      fruitless = 0;
    }
    if (worthwhile && fruitless++ < PATIENCE) {
      rewrite(store, TARGET_PERCENT, REWRITE_BYTES);
      writer.checkpoint();
      file.compactMoveChunks(TARGET_PERCENT, MOVE_BYTES, store);
    }
  }
}
