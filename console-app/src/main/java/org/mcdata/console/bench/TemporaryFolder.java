package org.mcdata.console.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.mcdata.engine.model.Problem;

/** A benchmark's own data folder, which goes when it ends. */
record TemporaryFolder(Path path) implements AutoCloseable {
  static TemporaryFolder in(Path parent) {
    try {
      return new TemporaryFolder(Files.createTempDirectory(parent, "mcdata-bench-"));
    } catch (IOException e) {
      throw new Problem("No folder can be made in " + parent + ": choose another with --in.", e);
    }
  }

  long bytesIn(String folder) {
    return entries(path.resolve(folder)).stream()
        .filter(Files::isRegularFile)
        .mapToLong(file -> file.toFile().length())
        .sum();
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
