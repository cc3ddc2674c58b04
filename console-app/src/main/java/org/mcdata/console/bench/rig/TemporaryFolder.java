package org.mcdata.console.bench.rig;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.mcdata.engine.model.Problem;

/** A benchmark's own data folder, which goes when it ends. */
public record TemporaryFolder(Path path) implements AutoCloseable {
  public static TemporaryFolder in(Path parent) {
    try {
      return new TemporaryFolder(Files.createTempDirectory(parent, "mcdata-bench-"));
    } catch (IOException e) {
      throw new Problem("No folder can be made in " + parent + ": choose another with --in.", e);
    }
  }

  public long bytesIn(String folder) {
    return bytesOf(path.resolve(folder).toFile());
  }

  /** A file that goes meanwhile counts as empty. */
  private static long bytesOf(File entry) {
    File[] within = entry.listFiles();
    return within == null
        ? entry.length()
        : Stream.of(within).mapToLong(TemporaryFolder::bytesOf).sum();
  }

  @Override
  public void close() {
    try {
      PathUtils.deleteDirectory(path);
    } catch (IOException e) {
      throw new Problem(path + " could not be removed: delete it yourself.", e);
    }
  }
}
