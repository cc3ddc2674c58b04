package org.mcdata.store.server;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.server.content.FileBodies;

/**
 * File bodies, each under its ID. They stay out of the database, whose file grows with every BLOB
 * that is read.
 */
final class FileFolder implements FileBodies {
  static final Pattern BODY = Pattern.compile("[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}");

  private final Path folder;
  private final List<UUID> doomed = new ArrayList<>();
  private int holds;

  FileFolder(Path folder) {
    this.folder = folder;
  }

  /** Puts off every deletion until the work has ended, so that it finds what a snapshot lists. */
  int holding(IntSupplier work) {
    synchronized (this) {
      holds++;
    }
    try {
      return work.getAsInt();
    } finally {
      release().forEach(this::delete);
    }
  }

  /** One that cannot be deleted now goes at the next start. */
  @Override
  public void delete(UUID id) {
    if (!putOff(id)) {
      pathOf(id).toFile().delete();
    }
  }

  private synchronized boolean putOff(UUID id) {
    return holds > 0 && doomed.add(id);
  }

  private synchronized List<UUID> release() {
    holds--;
    List<UUID> due = List.copyOf(doomed);
    doomed.clear();
    return due;
  }

  @Override
  public Path pathOf(UUID id) {
    return folder.resolve(id.toString());
  }

  @Override
  public long freeBytes() {
    return folder.toFile().getUsableSpace();
  }

  @Override
  public void keepOnly(Set<UUID> ids) {
    try (DirectoryStream<Path> bodies = Files.newDirectoryStream(Files.createDirectories(folder))) {
      for (Path body : bodies) {
        String name = body.getFileName().toString();
        if (BODY.matcher(name).matches() && !ids.contains(UUID.fromString(name))) {
          Files.deleteIfExists(body);
        }
      }
    } catch (IOException e) {
      throw new Problem(
          "The folder "
              + folder
              + " cannot be written: check the disk and the folder's permissions.",
          e);
    }
  }
}
