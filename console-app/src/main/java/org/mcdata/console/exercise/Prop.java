package org.mcdata.console.exercise;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that a crew sends. It is made when its moment comes. */
record Prop(String name, Maker maker) {
  /** Writes the contents. */
  interface Maker {
    void writeTo(Path file) throws IOException;
  }

  Path makeIn(Path folder) {
    try {
      Path file = Files.createDirectories(folder).resolve(name);
      maker.writeTo(file);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
