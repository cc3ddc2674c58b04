package org.mcdata.engine.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.server.operations.DataFolder;

/** A data folder in the build's folder, whose backups are a few bytes each. */
public final class MemoryFolder implements DataFolder {
  public volatile boolean disposable = true;
  public volatile long free = 500_000_000_000L;
  public volatile int missingFiles;
  public volatile Runnable duringBackup = () -> {};

  private final Path path = Path.of("target", "test-files", UUID.randomUUID().toString());

  @Override
  public Path path() {
    return path;
  }

  @Override
  public boolean isDisposable() {
    return disposable;
  }

  @Override
  public Health.Disk disk(long reserveBytes) {
    return new Health.Disk(free, 2 * free, reserveBytes, 4_096);
  }

  @Override
  public int backUp(Path target, long reserveBytes, Runnable checkpoint) {
    duringBackup.run();
    try {
      Files.writeString(target, "a backup");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return missingFiles;
  }
}
