package org.mcdata.store.server;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.store.postgres.Postgres;

/**
 * Reads the site of a server that is not running or is on PostgreSQL, and changes nothing in its
 * folder.
 */
public final class SiteCopy {
  private SiteCopy() {}

  public static List<SiteStore.StoredEntry> of(Path folder, @Nullable Postgres postgres) {
    return SharedSite.inspect(
        folder,
        postgres,
        "stop it first",
        sql -> {
          ServerDatabase.SCHEMA.refuseNewer(sql, folder.toString());
          return new SiteTable(() -> sql).entries();
        });
  }
}
