package org.mcdata.engine.server;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.server.commit.Commits;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.keys.ServerKeys;
import org.mcdata.engine.server.keys.Verifiers;
import org.mcdata.engine.server.messagestore.EventRecorder;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.engine.server.site.SiteUpdate;

/** The site and its users' credentials, once the site file has been applied to the store. */
record SiteSetup(Site site, Credentials credentials) {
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
    ServerKeys keys = keySource.apply(stored.isEmpty());
    Map<String, Verifiers> verifiers = new HashMap<>();
    open(stored, keys, verifiers);
    SiteUpdate update = SiteUpdate.plan(stored, file, keys);
    open(update.changed(), keys, verifiers);
    storage.commit(
        UUID.randomUUID(),
        () -> {
          storage
              .journal()
              .append(
                  new JournalEntry(
                      now, null, JournalEntry.Action.SERVER_STARTED, update.site().domain(), ""));
          for (SiteStore.StoredEntry entry : update.changed()) {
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
    return new SiteSetup(
        update.site(), new Credentials(update.site(), verifiers, keys.tokenSigner()));
  }

  private static void open(
      List<SiteStore.StoredEntry> entries, ServerKeys keys, Map<String, Verifiers> into) {
    entries.stream()
        .filter(entry -> !entry.verifiers().isEmpty())
        .forEach(
            entry -> into.put(entry.name(), keys.openVerifiers(entry.name(), entry.verifiers())));
  }

  /** On the rules thread. */
  Features features(ServerStorage storage, Scheduler rules, Commits commits, Machine machine) {
    AtomicReference<Features> built = new AtomicReference<>();
    storage.read(
        () ->
            built.set(
                new Features(
                    new Core(
                        site,
                        rules,
                        commits,
                        storage.journal(),
                        new EventRecorder(site, storage.objects())),
                    storage,
                    credentials,
                    machine)));
    return requireNonNull(built.get());
  }
}
