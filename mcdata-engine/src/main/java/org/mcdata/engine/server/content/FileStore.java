package org.mcdata.engine.server.content;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.FileHash;

/** Where the content server's files are listed. A body that is not listed is no file. */
public interface FileStore {
  /**
   * A file that has come whole.
   *
   * @param expiresAt unless it is offered, and then lasts as long as its offers
   */
  record StoredFile(UUID id, McDataId owner, long size, FileHash hash, Instant expiresAt) {}

  List<StoredFile> all();

  void add(StoredFile file);

  void remove(UUID id);
}
