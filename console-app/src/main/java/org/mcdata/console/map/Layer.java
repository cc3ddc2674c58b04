package org.mcdata.console.map;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;

/** A file of the map. Its methods may be called on any thread. */
sealed interface Layer permits Mbtiles, Overlay {
  /** Tells the kind by what is in the file. Blocks, and throws a {@link Problem} with the cause. */
  static Layer open(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!Files.isRegularFile(file)) {
      throw new Problem(Words.of("map.file.missing", file));
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(16);
      String start = new String(in.readNBytes(15), US_ASCII);
      in.reset();
      if (start.equals("SQLite format 3")) {
        return Mbtiles.open(file);
      } else if (name.toLowerCase(Locale.ROOT).endsWith(".mbtiles")) {
        throw new Problem(Words.of("map.file.notSqlite", name));
      }
      return GeoJson.read(name, in);
    } catch (IOException e) {
      throw new Problem(Words.of("map.file.unreadable", name, String.valueOf(e.getMessage())), e);
    }
  }

  /** Corners of what it covers; none if it does not say. */
  List<Spot> extent();

  /** Further out than this it shows nothing. */
  default int firstZoom() {
    return 0;
  }

  /** May be empty. */
  default String attribution() {
    return "";
  }

  default void close() {}
}
