package org.mcdata.console.hosting;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.server.OfflineSite;
import org.mcdata.store.jdbc.FolderInUse;
import org.mcdata.store.postgres.Postgres;
import org.mcdata.store.server.ServerDatabase;
import org.mcdata.store.server.SharedSite;
import org.mcdata.store.server.SiteCopy;

/**
 * The site of a data folder. On the embedded database, both ways to it fail with a {@link
 * FolderInUse} if its server runs.
 *
 * @param postgres null for the embedded database
 */
public record StoppedSite(Path dataFolder, @Nullable Postgres postgres) {

  /** Even a damaged one, which must not be taken for an empty folder. */
  public boolean exists() {
    if (postgres != null) {
      return SharedSite.existsIn(postgres);
    }
    return LocalServer.existsIn(dataFolder)
        || Files.exists(LocalServer.folderIn(dataFolder).resolve("server.mv.db"));
  }

  /** What is done to the copy never reaches the folder. */
  public OfflineSite copy() {
    return OfflineSite.copyOf(
        SiteCopy.of(LocalServer.folderIn(dataFolder), postgres), LocalServer.keyFile(dataFolder));
  }

  /** Makes the folder and the site if need be. */
  public void change(String domainIfNew, Consumer<OfflineSite> work) {
    Path folder = LocalServer.folderIn(dataFolder);
    try (ServerDatabase database =
        postgres == null ? ServerDatabase.open(folder) : SharedSite.alone(postgres, folder)) {
      AtomicBoolean empty = new AtomicBoolean();
      database.read(() -> empty.set(database.site().entries().isEmpty()));
      work.accept(
          OfflineSite.open(
              database, LocalServer.keyFile(dataFolder), empty.get() ? domainIfNew : null));
    }
  }
}
