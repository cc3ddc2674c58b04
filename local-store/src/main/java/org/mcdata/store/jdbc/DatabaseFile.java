package org.mcdata.store.jdbc;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.stream.PrivateFiles;

/** The claim of one process on a database's file, and what its failures mean to a person. */
final class DatabaseFile {
  /** Closing any channel on a file drops this process's lock on it, so never open a second one. */
  private static final Set<Path> CLAIMED = ConcurrentHashMap.newKeySet();

  private static final long NEARLY_FULL_BYTES = 1 << 20;

  /** For a connection that reads whole tables, which H2 would otherwise gather first. */
  static final String ROW_BY_ROW = ";LAZY_QUERY_EXECUTION=TRUE";

  private final Path folder;
  private final String name;
  private final FileChannel lock;

  private DatabaseFile(Path folder, String name, FileChannel lock) {
    this.folder = folder;
    this.name = name;
    this.lock = lock;
  }

  static Path usable(Path given) {
    Path folder = given.toAbsolutePath().normalize();
    if (folder.toString().contains(";")) {
      throw new Problem(
          "The data folder "
              + folder
              + " has a semicolon in its path, which the database cannot use: choose another folder.");
    }
    return folder;
  }

  static DatabaseFile claim(Path given, String name) {
    Path folder = usable(given);
    Path lockFile = folder.resolve(name + ".lock");
    if (!CLAIMED.add(lockFile)) {
      throw locked(folder);
    }
    try {
      createPrivately(folder);
      FileChannel lock =
          FileChannel.open(
              lockFile,
              StandardOpenOption.CREATE,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE);
      DatabaseFile file = new DatabaseFile(folder, name, lock);
      file.takeLock();
      return file;
    } catch (IOException e) {
      CLAIMED.remove(lockFile);
      throw isFull(folder, e)
          ? full(folder, e)
          : new Problem(
              "The data folder "
                  + folder
                  + " cannot be written: choose a folder that this account may write to.",
              e);
    }
  }

  /**
   * Copies a database that is not being written. An earlier copy of that version is the surer one.
   */
  static Path copyAside(Path folder, String name, int version) {
    Path copy = folder.resolve(name + "-before-upgrade-" + version + ".mv.db");
    if (Files.notExists(copy)) {
      Path draft = folder.resolve(name + PrivateFiles.DRAFT);
      try {
        Files.copy(folder.resolve(name + ".mv.db"), draft, StandardCopyOption.REPLACE_EXISTING);
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          written.force(true);
        }
        Files.move(draft, copy);
      } catch (IOException e) {
        draft.toFile().delete();
        throw new Problem(
            "The data in "
                + folder
                + " must be upgraded, but could not be copied first: free some space on its disk.",
            e);
      }
    }
    return copy;
  }

  boolean exists() {
    return Files.exists(path());
  }

  String url() {
    return url(folder, name);
  }

  static String url(Path folder, String name) {
    return "jdbc:h2:file:"
        + folder.resolve(name)
        + ";MODE=PostgreSQL;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;COMPRESS=TRUE";
  }

  Path log() {
    return log(folder, name);
  }

  /** It exists only while the database is open, or after a crash. */
  static Path log(Path folder, String name) {
    return folder.resolve(name + ".redo");
  }

  /** The {@link SyncCount} as the lock file has it, or 0 before the first commit. */
  long syncedCommits() {
    ByteBuffer count = ByteBuffer.allocate(Long.BYTES);
    try {
      return lock.read(count, 0) == Long.BYTES ? count.getLong(0) : 0;
    } catch (IOException e) {
      throw explain(e);
    }
  }

  /** Needs no sync of its own: the count may lag behind the database, but is never ahead. */
  void noteSynced(long commits) {
    try {
      lock.write(ByteBuffer.allocate(Long.BYTES).putLong(0, commits), 0);
    } catch (IOException e) {
      throw explain(e);
    }
  }

  /** Moves what a crash has left in the log into the database's own file. */
  void recover() {
    try (Writer writer = Writer.open(this)) {
      writer.finish();
    } catch (SQLException | IOException | RuntimeException e) {
      throw explain(e);
    }
  }

  RuntimeException explain(Exception failure) {
    if (failure instanceof Problem problem) {
      return problem;
    }
    if (isFull(folder, failure)) {
      return full(folder, failure);
    }
    Optional<SQLException> reported =
        causes(failure)
            .filter(SQLException.class::isInstance)
            .map(SQLException.class::cast)
            .findFirst();
    // These classes of SQL state blame the statement or its values, and not the storage.
    boolean statementAtFault =
        reported
            .map(cause -> String.valueOf(cause.getSQLState()).matches("(22|23|42).*"))
            .orElse(causes(failure).noneMatch(MVStoreException.class::isInstance));
    if (statementAtFault && failure instanceof RuntimeException bug) {
      return bug;
    }
    return switch (reported.map(SQLException::getErrorCode).orElse(0)) {
      case ErrorCode.DATABASE_ALREADY_OPEN_1 -> locked(folder);
      case ErrorCode.FILE_CORRUPTED_1,
          ErrorCode.FILE_VERSION_ERROR_1,
          ErrorCode.IO_EXCEPTION_1,
          ErrorCode.GENERAL_ERROR_1 ->
          damaged(failure);
      default ->
          new Problem(
              "The database "
                  + path()
                  + " could not be read or written: check the disk and the folder's permissions.",
              failure);
    };
  }

  void release() {
    try {
      if (lock.isOpen()) {
        lock.close();
        CLAIMED.remove(folder.resolve(name + ".lock"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void takeLock() throws IOException {
    boolean held;
    try {
      held = lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      held = false;
    }
    if (!held) {
      release();
      throw locked(folder);
    }
  }

  private Path path() {
    return folder.resolve(name + ".mv.db");
  }

  Problem damaged(Exception cause) {
    return new Problem(
        "The database "
            + path()
            + " is damaged and was left as it is: move its folder away and bring back a backup with 'mcdata restore', or choose another data folder.",
        cause);
  }

  private static Problem locked(Path folder) {
    return new FolderInUse(
        "The data folder "
            + folder
            + " is in use by another MCData program: close that one, or choose another data folder.");
  }

  private static Problem full(Path folder, Exception cause) {
    return new Problem("The disk that holds " + folder + " is full: free some space on it.", cause);
  }

  private static boolean isFull(Path folder, Exception failure) {
    boolean saysSo =
        causes(failure)
            .filter(IOException.class::isInstance)
            .anyMatch(
                cause ->
                    String.valueOf(cause.getMessage()).matches("(?is).*(space|quota|too large).*"));
    return saysSo
        || (Files.isDirectory(folder) && folder.toFile().getUsableSpace() < NEARLY_FULL_BYTES);
  }

  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  private static void createPrivately(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
    }
  }
}
