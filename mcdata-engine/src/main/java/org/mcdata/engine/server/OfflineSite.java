package org.mcdata.engine.server;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.admin.Difference;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteRefusal;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.server.admin.SiteState;
import org.mcdata.engine.server.keys.KeyFile;
import org.mcdata.engine.server.keys.ServerKeys;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.engine.server.site.SiteStore;

/** The site of a storage on which no server is running, to look at and to change. */
public final class OfflineSite {
  private final @Nullable ServerStorage storage;
  private List<SiteStore.StoredEntry> unsaved;
  private SiteState state;

  private OfflineSite(@Nullable ServerStorage storage, SiteState.Step loaded) {
    this.storage = storage;
    unsaved = loaded.changed();
    state = loaded.after();
  }

  /**
   * Stores nothing yet.
   *
   * @param domain which an empty storage needs, and which any other must have if it is given
   */
  public static OfflineSite open(ServerStorage storage, Path keyFile, @Nullable String domain) {
    List<SiteStore.StoredEntry> stored = new ArrayList<>();
    storage.read(() -> stored.addAll(storage.site().entries()));
    SiteFile named = domain == null ? null : SiteFile.empty(domain);
    return new OfflineSite(
        storage, SiteState.load(stored, named, KeyFile.load(keyFile, stored.isEmpty())));
  }

  /** A new site that is kept nowhere, on which to try a change. */
  public static OfflineSite imagined(String domain) {
    return new OfflineSite(
        null, SiteState.load(List.of(), SiteFile.empty(domain), new ServerKeys(new byte[32], "")));
  }

  /** A stored site that is kept nowhere, likewise. */
  public static OfflineSite copyOf(List<SiteStore.StoredEntry> stored, Path keyFile) {
    return new OfflineSite(null, SiteState.load(stored, null, KeyFile.load(keyFile, false)));
  }

  public SiteView view() {
    return state.view();
  }

  /** Returns once it is on disk, or throws a {@link SiteRefusal}. */
  public List<Difference> apply(SiteChange change) {
    SiteState.Step step = state.plan(change);
    ServerStorage kept = storage;
    if (kept != null && !change.dryRun()) {
      kept.commit(
          UUID.randomUUID(),
          () -> {
            unsaved.forEach(kept.site()::put);
            step.store(kept.site(), kept.journal(), Instant.now(), null, change.reason());
          });
      unsaved = List.of();
    }
    if (!change.dryRun()) {
      state = step.after();
    }
    return step.differences();
  }
}
