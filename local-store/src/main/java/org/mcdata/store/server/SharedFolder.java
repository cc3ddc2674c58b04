package org.mcdata.store.server;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.stream.PrivateFiles;

/**
 * The folder of a server whose site is in PostgreSQL. Apart from the key it has only copies: of
 * files, of the certificate, and the search index. One file locks it, and says when this server
 * last led.
 */
final class SharedFolder implements AutoCloseable {
  private static final String NOTE = "postgresql.lock";

  private final Path path;
  private final FileChannel note;

  private SharedFolder(Path path, FileChannel note) {
    this.path = path;
    this.note = note;
  }

  static SharedFolder claim(Path folder) {
    if (Files.exists(folder.resolve(ServerDatabase.NAME + ".mv.db"))) {
      throw new Problem(
          "There is an embedded database in "
              + folder
              + ": choose another data folder, and move the site with 'mcdata backup' and 'mcdata restore --database'.");
    }
    try {
      PrivateFiles.restrictIfPossible(Files.createDirectories(folder));
      SharedFolder claimed =
          new SharedFolder(
              folder,
              FileChannel.open(
                  folder.resolve(NOTE),
                  StandardOpenOption.CREATE,
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE));
      if (!claimed.lock()) {
        claimed.close();
        throw new Problem(
            "Another server is using "
                + folder
                + ": give each a data folder of its own, with a copy of server/server.key.");
      }
      return claimed;
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** An embedded database there would be a second, empty site under the same name. */
  static void refuseIfShared(Path folder) {
    if (hasJoined(folder)) {
      throw new Problem("The site of " + folder + " is in PostgreSQL: give its --database too.");
    }
  }

  /** Whether its server has ever reached its database. */
  static boolean hasJoined(Path folder) {
    return folder.resolve(NOTE).toFile().length() > 0;
  }

  Path path() {
    return path;
  }

  void noteJoined() {
    if (!hasJoined(path)) {
      write("standby");
    }
  }

  /**
   * The index reads on from where it was, unless it is another site's, or other leaders may have
   * forgotten deletions that it has not seen. It is then built again.
   */
  void beginTerm(UUID site, long term, long horizon) {
    try {
      ByteBuffer text = ByteBuffer.allocate((int) note.size());
      note.read(text, 0);
      List<String> last = List.of(new String(text.array(), US_ASCII).split(" ", -1));
      boolean follows =
          last.size() == 3
              && last.get(0).equals(site.toString())
              && (last.get(1).equals(Long.toString(term - 1))
                  || last.get(2).equals(Long.toString(horizon)));
      Path index = path.resolve(ServerDatabase.INDEX);
      if (!follows && Files.isDirectory(index)) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(index)) {
          for (Path file : files) {
            Files.delete(file);
          }
        }
        PrivateFiles.sync(index);
      }
    } catch (IOException e) {
      throw unwritable(path, e);
    }
    write(site + " " + term + " " + horizon);
  }

  @Override
  public void close() {
    try {
      note.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean lock() throws IOException {
    try {
      return note.tryLock() != null;
    } catch (OverlappingFileLockException inThisProcess) {
      return false;
    }
  }

  private void write(String text) {
    try {
      note.truncate(note.write(ByteBuffer.wrap(text.getBytes(US_ASCII)), 0)).force(true);
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  private static Problem unwritable(Path folder, IOException cause) {
    return new Problem(
        "The data folder "
            + folder
            + " cannot be written: check its permissions, and that the disk has room.",
        cause);
  }
}
