package org.mcdata.engine.server.content;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;

/** Where the files' octets are. Any thread may use it, outside any transaction. */
public interface FileBodies {
  /** Does not touch the disk, as the others do. */
  Path pathOf(UUID id);

  /** Puts a body that is whole where a successor will find it, before a commit lists it. */
  default void share(UUID id) throws IOException {}

  /** Brings a body to its path, if it was another server that took it in. */
  default void fetch(UUID id) throws IOException {}

  long freeBytes();

  /** For a body that no commit lists any more. It may stay until a backup has finished. */
  void delete(UUID id);

  /** Deletes all other bodies, which a crash has left. */
  void keepOnly(Set<UUID> ids);
}
