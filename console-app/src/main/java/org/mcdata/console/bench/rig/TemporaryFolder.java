package org.mcdata.console.bench.rig;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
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
      for (Path entry : entries(path)) {
        Files.delete(entry);
      }
    } catch (IOException e) {
      throw new Problem(path + " could not be removed: delete it yourself.", e);
    }
  }

  /** The deepest first. */
  private static List<Path> entries(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.sorted(Comparator.reverseOrder()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
