package org.mcdata.console.exercise;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;

/** An empty folder that one exercise holds until it ends. Several can run side by side. */
final class ExerciseFolder implements AutoCloseable {
  private static final int MAX_EXERCISES = 20;

  /** Closing any channel on a file drops this process's lock on it, so never open a second one. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel lock;

  private ExerciseFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  static ExerciseFolder claimIn(Path dataFolder) {
    Path training = dataFolder.resolve("training");
    try {
      Path parent = Files.createDirectories(training).toRealPath();
      for (int number = 1; number <= MAX_EXERCISES; number++) {
        ExerciseFolder folder = claim(parent.resolve("exercise-" + number));
        if (folder != null) {
          return folder;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw unwritable(training, e);
    }
    throw new Problem(
        MAX_EXERCISES + " exercises are already running in " + training + ": close one of them.");
  }

  Path path() {
    return path;
  }

  void copyIn(URL resource, String name) {
    try (InputStream in = resource.openStream()) {
      Files.copy(in, path.resolve(name));
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(path);
    }
  }

  private static Problem unwritable(Path folder, Exception cause) {
    return new Problem(
        "The exercise cannot write to "
            + folder
            + ": check the free space and the permissions there, or choose another data folder.",
        cause);
  }

  private static @Nullable ExerciseFolder claim(Path path) throws IOException {
    Path lockFile = path.resolveSibling(path.getFileName() + ".lock");
    // With no lock file beside it, no exercise made the folder, so it is not ours to empty.
    if ((Files.exists(path) && !Files.exists(lockFile)) || !HELD.add(path)) {
      return null;
    }
    FileChannel lock = null;
    boolean claimed = false;
    try {
      lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        return null;
      }
      empty(path);
      claimed = true;
      return new ExerciseFolder(path, lock);
    } finally {
      if (!claimed) {
        if (lock != null) {
          lock.close();
        }
        HELD.remove(path);
      }
    }
  }

  private static void empty(Path folder) throws IOException {
    if (Files.exists(folder)) {
      PathUtils.deleteDirectory(folder);
    }
    Files.createDirectory(folder);
  }
}
