package org.mcdata.store.server;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.server.operations.DataFolder;
import org.mcdata.store.jdbc.Database;

/** The folder of a running server, which is {@code server} in the data folder. */
record ServerFolder(Path folder, Database database, FileFolder bodies, boolean isDisposable)
    implements DataFolder {
  @Override
  public Path path() {
    return requireNonNull(folder.getParent());
  }

  @Override
  public Health.Disk disk(long reserveBytes) {
    return new Health.Disk(
        folder.toFile().getUsableSpace(),
        folder.toFile().getTotalSpace(),
        reserveBytes,
        folder.resolve(ServerDatabase.NAME + ".mv.db").toFile().length());
  }

  @Override
  public int backUp(Path target, long reserveBytes, Runnable checkpoint) {
    return bodies.holding(
        () -> new ServerBackup(folder, checkpoint).write(database::snapshot, target, reserveBytes));
  }
}
