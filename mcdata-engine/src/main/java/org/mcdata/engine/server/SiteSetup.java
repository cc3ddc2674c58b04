package org.mcdata.engine.server;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.server.admin.SiteState;
import org.mcdata.engine.server.commit.Commits;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.core.LiveSite;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.keys.ServerKeys;
import org.mcdata.engine.server.messagestore.EventRecorder;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.engine.server.site.SiteStore;

/** The site and its users' credentials, once the site file has been applied to the store. */
record SiteSetup(SiteState state) {
  /**
   * Changes nothing unless the key fits and the whole site is valid.
   *
   * @param keySource is told whether the store is empty
   */
  static SiteSetup apply(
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
    return new SiteSetup(step.after());
  }

  /** On the rules thread. */
  Features features(ServerStorage storage, Scheduler rules, Commits commits, Machine machine) {
    LiveSite site = new LiveSite(state.site());
    Core core =
        new Core(
            site, rules, commits, storage.journal(), new EventRecorder(site, storage.objects()));
    AtomicReference<Features> built = new AtomicReference<>();
    storage.read(() -> built.set(new Features(core, storage, state, machine)));
    return requireNonNull(built.get());
  }
}
