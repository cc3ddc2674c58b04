package org.mcdata.packaging.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Whole folders. Links in them are not followed into other folders. */
final class Folders {
  private Folders() {}

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static long bytesIn(Path folder) throws IOException {
    return filesIn(folder).stream().mapToLong(file -> file.toFile().length()).sum();
  }

  /** Leaves it there and empty. */
  static void renew(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(Files.createDirectories(folder))) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        if (!Files.isSymbolicLink(path)) {
          // Windows will not delete a file that is read-only.
          path.toFile().setWritable(true);
        }
        Files.delete(path);
      }
    }
    Files.createDirectory(folder);
  }
}
