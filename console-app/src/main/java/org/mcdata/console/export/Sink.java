package org.mcdata.console.export;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.mcdata.engine.model.Payload;

/** One form of an export. It holds no item after writing it. */
interface Sink extends Closeable {
  /** Whether it would use the contents of this file, which are otherwise not fetched. */
  default boolean wants(Payload.File file) {
    return false;
  }

  void write(Item item) throws IOException;

  /** Gives the whole file, which is in the scratch folder. */
  Path finish() throws IOException;
}
