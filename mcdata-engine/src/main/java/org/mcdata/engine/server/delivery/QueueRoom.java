package org.mcdata.engine.server.delivery;

/**
 * How much the queue may hold. Its labels are in memory, so a small heap is a limit too: a server
 * that ran out of it could not even start again on the same queue.
 */
record QueueRoom(long heapBytes) {
  static final int MAX_PER_USER = 100_000;
  private static final int MAX_IN_ALL = 2_000_000;
  private static final double SHARE_OF_HEAP = 0.25;
  private static final long BYTES_PER_ENTRY = 130;
  private static final long BYTES_PER_PARCEL = 400;

  /** 1 or more when it is full. A parcel has an entry for each user who is owed it. */
  double shareTakenBy(int parcels, int entries) {
    double bytes = (double) (parcels * BYTES_PER_PARCEL + entries * BYTES_PER_ENTRY);
    return Math.max((double) entries / MAX_IN_ALL, bytes / (SHARE_OF_HEAP * (double) heapBytes));
  }
}
