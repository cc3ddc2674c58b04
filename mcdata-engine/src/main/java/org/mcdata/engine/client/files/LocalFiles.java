package org.mcdata.engine.client.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;

/** What the client does with the program's own files. Every method blocks on the disk. */
public final class LocalFiles {
  private LocalFiles() {}

  public static Payload.File describe(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile() || !Files.isReadable(file)) {
        throw new Problem(file + " is not a file that can be read: choose another.");
      }
      String name = file.getFileName().toString();
      String type = URLConnection.getFileNameMap().getContentTypeFor(name);
      return Payload.File.of(
          name, requireNonNullElse(type, Payload.File.ANY_TYPE), attributes.size());
    } catch (IOException e) {
      throw new Problem(file + " cannot be read: check that it is there.", e);
    }
  }
}
