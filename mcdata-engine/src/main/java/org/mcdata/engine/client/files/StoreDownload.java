package org.mcdata.engine.client.files;

import java.nio.file.Path;
import org.mcdata.engine.model.Payload;

/** Fetches a file from the message store. Its sender is told nothing. */
final class StoreDownload extends Fetching {
  StoreDownload(FileTools tools, Payload.File file, Path target) {
    super(tools, file, target);
  }

  @Override
  protected void begin() {
    whenUp(session -> fetch(session, file.url()));
  }
}
