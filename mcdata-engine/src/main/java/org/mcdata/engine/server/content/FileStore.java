package org.mcdata.engine.server.content;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.FileHash;

/**
 * Where the content server's files are listed. A body that is neither listed nor kept is no file.
 */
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

  Optional<StoredFile> find(UUID id);

  /**
   * Keeps the contents for a body of the message store, whatever becomes of the file. Does nothing
   * a second time.
   */
  void keep(long body, StoredFile file);

  Optional<StoredFile> keptFor(long body);

  /** Gives whether anything was kept for it. */
  boolean release(long body);

  Set<UUID> allKept();

  /** Whether it is listed or kept. */
  boolean isNeeded(UUID id);
}
