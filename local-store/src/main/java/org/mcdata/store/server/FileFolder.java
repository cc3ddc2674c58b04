package org.mcdata.store.server;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.server.content.FileBodies;

/**
 * File bodies, each under its ID. They stay out of the database, whose file grows with every BLOB
 * that is read.
 */
record FileFolder(Path folder) implements FileBodies {
  private static final Pattern BODY = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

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
