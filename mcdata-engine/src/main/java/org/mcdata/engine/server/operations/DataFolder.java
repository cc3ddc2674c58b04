package org.mcdata.engine.server.operations;

import java.nio.file.Path;
import org.mcdata.engine.model.operations.Health;

/** The storage as a whole. Any thread may use it, outside any transaction. */
public interface DataFolder {
  /** The folder that has {@code logs} and {@code backups}. Does not touch the disk. */
  Path path();

  /** Whether it is thrown away after use, as an exercise's is, and so needs no schedule. */
  boolean isDisposable();

  Health.Disk disk(long reserveBytes);

  /**
   * Writes all that has been committed, with its files and keys, while commits go on. The target
   * appears only when it is whole.
   *
   * @param reserveBytes what must stay free on the target's disk
   * @param checkpoint runs often, and ends the work by throwing
   * @return how many files were listed but are not on the disk
   */
  int backUp(Path target, long reserveBytes, Runnable checkpoint);
}
