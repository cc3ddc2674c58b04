package org.mcdata.engine.server.content;

import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;

/** Where the files' octets are. Any thread may use it, outside any transaction. */
public interface FileBodies {
  /** Does not touch the disk, as the others do. */
  Path pathOf(UUID id);

  long freeBytes();

  /** For a body that no commit lists any more. It may stay until a backup has finished. */
  void delete(UUID id);

  /** Deletes all other bodies, which a crash has left. */
  void keepOnly(Set<UUID> ids);
}
