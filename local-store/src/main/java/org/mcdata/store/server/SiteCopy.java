package org.mcdata.store.server;

import java.nio.file.Path;
import java.util.List;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.store.jdbc.Inspection;

/** Reads the site of a server that is not running, and changes nothing in its folder. */
public final class SiteCopy {
  private SiteCopy() {}

  public static List<SiteStore.StoredEntry> of(Path folder) {
    return Inspection.of(
        folder,
        ServerDatabase.NAME,
        "stop it first",
        sql -> {
          ServerDatabase.SCHEMA.refuseNewer(sql, folder);
          return new SiteTable(() -> sql).entries();
        });
  }
}
