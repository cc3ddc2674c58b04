package org.mcdata.console.hosting;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.mcdata.engine.server.OfflineSite;
import org.mcdata.store.jdbc.FolderInUse;
import org.mcdata.store.server.ServerDatabase;
import org.mcdata.store.server.SiteCopy;

/**
 * The site in a data folder. Both ways to it fail with a {@link FolderInUse} if its server runs.
 */
public final class StoppedSite {
  private StoppedSite() {}

  /** Even a damaged one, which must not be taken for an empty folder. */
  public static boolean existsIn(Path dataFolder) {
    return LocalServer.existsIn(dataFolder)
        || Files.exists(LocalServer.folderIn(dataFolder).resolve("server.mv.db"));
  }

  /** What is done to the copy never reaches the folder. */
  public static OfflineSite copyOf(Path dataFolder) {
    return OfflineSite.copyOf(
        SiteCopy.of(LocalServer.folderIn(dataFolder)), LocalServer.keyFile(dataFolder));
  }

  /** Makes the folder and the site if need be. */
  public static void change(Path dataFolder, String domainIfNew, Consumer<OfflineSite> work) {
    try (ServerDatabase database = ServerDatabase.open(LocalServer.folderIn(dataFolder))) {
      AtomicBoolean empty = new AtomicBoolean();
      database.read(() -> empty.set(database.site().entries().isEmpty()));
      work.accept(
          OfflineSite.open(
              database, LocalServer.keyFile(dataFolder), empty.get() ? domainIfNew : null));
    }
  }
}
