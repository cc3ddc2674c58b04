package org.mcdata.console.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import org.mcdata.console.export.SpreadsheetText;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.stream.PrivateFiles;
import org.slf4j.LoggerFactory;

/** The file of generated passwords. It is the only copy, and nobody but its owner can read it. */
public final class Credentials {
  private Credentials() {}

  /** Throws the {@link Problem} that writing would meet, as far as that shows without writing. */
  public static void check(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new Problem(Words.of("roster.credentials.exists", file));
    } else if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new Problem(Words.of("roster.credentials.unwritable", file));
    }
  }

  static void write(Path file, Map<String, String> passwordsByName) {
    StringBuilder table =
        new StringBuilder(Column.NAME.heading() + ',' + Column.PASSWORD.heading() + '\n');
    passwordsByName.forEach(
        (name, password) ->
            table.append(SpreadsheetText.marked(name)).append(',').append(password).append('\n'));
    try (FileChannel out = create(file)) {
      if (!isPosix(file)) {
        PrivateFiles.restrict(file);
      }
      Channels.newOutputStream(out).write(table.toString().getBytes(UTF_8));
      out.force(true);
    } catch (IOException e) {
      discard(file);
      throw new Problem(Words.of("roster.credentials.unwritable", file), e);
    }
    PrivateFiles.sync(requireNonNull(file.toAbsolutePath().getParent()));
  }

  static void discard(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      LoggerFactory.getLogger(Credentials.class).warn("{} could not be removed", file, e);
    }
  }

  private static FileChannel create(Path file) {
    Set<StandardOpenOption> anew = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      return isPosix(file)
          ? FileChannel.open(
              file,
              anew,
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
          : FileChannel.open(file, anew);
    } catch (FileAlreadyExistsException e) {
      throw new Problem(Words.of("roster.credentials.exists", file), e);
    } catch (IOException e) {
      throw new Problem(Words.of("roster.credentials.unwritable", file), e);
    }
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
