package org.mcdata.engine.server;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.server.admin.SiteState;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.keys.ServerKeys;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.engine.server.site.SiteStore;

/** Applies the site file to the store, as a server starts. */
final class SiteSetup {
  private SiteSetup() {}

  /**
   * Changes nothing unless the key fits and the whole site is valid.
   *
   * @param keySource is told whether the store is empty
   */
  static SiteState apply(
      ServerStorage storage,
      @Nullable SiteFile file,
      Function<Boolean, ServerKeys> keySource,
      Instant now) {
    List<SiteStore.StoredEntry> stored = new ArrayList<>();
    storage.read(() -> stored.addAll(storage.site().entries()));
    SiteState.Step step = SiteState.load(stored, file, keySource.apply(stored.isEmpty()));
    storage.commit(
        UUID.randomUUID(),
        () -> {
          storage
              .journal()
              .append(
                  new JournalEntry(
                      now,
                      null,
                      JournalEntry.Action.SERVER_STARTED,
                      step.after().site().domain(),
                      ""));
          for (SiteStore.StoredEntry entry : step.changed()) {
            storage.site().put(entry);
            String subject = entry.kind().name().toLowerCase(Locale.ROOT) + ' ' + entry.name();
            storage
                .journal()
                .append(
                    new JournalEntry(
                        now,
                        null,
                        JournalEntry.Action.CONFIGURED,
                        subject,
                        "new or changed in the site file"));
          }
        });
    return step.after();
  }
}
