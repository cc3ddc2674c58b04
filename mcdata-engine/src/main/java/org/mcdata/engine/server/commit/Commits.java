package org.mcdata.engine.server.commit;

/** How a rule reaches the store. */
public interface Commits extends Writes {
  /**
   * How busy the writer is.
   *
   * @param count the synced commits since the server started
   * @param nanos the time that they took
   */
  record Load(int waiting, long count, long nanos) {}

  /** For emergencies. Its work keeps its own order, and overtakes other work that is waiting. */
  Writes urgent();

  /**
   * For what nobody waits for and a crash may undo. It shares the next commit, or soon gets one.
   */
  void writeSoon(Runnable work);

  /** Whether so much is waiting that no more ordinary work should be taken on. */
  boolean isCongested();

  boolean isOutOfOrder();

  Load load();

  /**
   * For what the rules gather before they write it. The task runs once they have stopped, before
   * the last commit.
   */
  void beforeClose(Runnable task);

  /** Tells the rules when the storage goes out of order. */
  void onOutage(Runnable listener);
}
