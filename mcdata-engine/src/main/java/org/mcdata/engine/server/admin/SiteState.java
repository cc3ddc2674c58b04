package org.mcdata.engine.server.admin;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.admin.Difference;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteRefusal;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.server.journal.Journal;
import org.mcdata.engine.server.keys.ServerKeys;
import org.mcdata.engine.server.keys.Verifiers;
import org.mcdata.engine.server.site.EntryKind;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.SiteEdits;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.engine.server.site.SiteUpdate;
import org.mcdata.engine.server.site.User;

/** The stored site with what is derived from it. Only one thread at a time may work on its keys. */
public record SiteState(
    List<SiteStore.StoredEntry> rows,
    Site site,
    Map<String, Verifiers> verifiers,
    ServerKeys keys) {

  /** A change that has been checked, and waits to be stored. */
  public record Step(
      SiteState after, List<SiteStore.StoredEntry> changed, List<Difference> differences) {
    /** Inside a transaction. */
    public void store(
        SiteStore store, Journal journal, Instant now, @Nullable McDataId by, String reason) {
      changed.forEach(store::put);
      differences.forEach(
          difference -> journal.append(SiteJournal.entry(now, by, difference, reason)));
    }
  }

  /** The stored site with the file, if there is one, laid over it. */
  public static Step load(
      List<SiteStore.StoredEntry> stored, @Nullable SiteFile file, ServerKeys keys) {
    // First, so that a wrong key is reported before anything that follows from it.
    Map<String, Verifiers> verifiers = opened(Map.of(), stored, keys);
    SiteUpdate update = SiteUpdate.plan(stored, file, keys);
    return new Step(
        new SiteState(stored, update.site(), verifiers, keys).after(update),
        update.changed(),
        List.of());
  }

  public SiteView view() {
    return SiteEdits.view(rows, site.domain());
  }

  /** Throws a {@link SiteRefusal}. It is key work, and so not for the rules thread. */
  public Step plan(SiteChange change) {
    SiteEdits.Planned planned = SiteEdits.plan(rows, site.domain(), change, keys);
    SiteState after = after(planned.update());
    if ((after.administrators().findAny().isEmpty() && administrators().findAny().isPresent())
        || (!after.canBeConfigured() && canBeConfigured())) {
      User last = administrators().max(Comparator.comparing(this::canSignIn)).orElseThrow();
      throw new SiteRefusal(
          SiteRefusal.Reason.LAST_ADMINISTRATOR,
          last.name(),
          "",
          last.displayName()
              + " is the last administrator who can sign in: make another one first.");
    }
    return new Step(after, planned.update().changed(), planned.differences());
  }

  SiteEntry entryOf(User user) {
    return rows.stream()
        .filter(
            row ->
                row.kind() == EntryKind.USER && row.name().equals(user.name()) && !row.isRemoved())
        .findFirst()
        .map(SiteEdits::view)
        .orElseThrow(
            () ->
                new SiteRefusal(
                    SiteRefusal.Reason.NOT_FOUND,
                    user.name(),
                    "",
                    user.name() + " is not in the site."));
  }

  private Stream<User> administrators() {
    return site.users().stream().filter(user -> user.may(Permission.CONFIGURE));
  }

  private boolean canBeConfigured() {
    return administrators().anyMatch(this::canSignIn);
  }

  private boolean canSignIn(User user) {
    return verifiers.containsKey(user.name())
        || (user.openIdName() != null && site.service().provider().isPresent());
  }

  private SiteState after(SiteUpdate update) {
    Map<String, SiteStore.StoredEntry> all = new LinkedHashMap<>();
    Stream.concat(rows.stream(), update.changed().stream())
        .forEach(row -> all.put(row.kind() + " " + row.name(), row));
    return new SiteState(
        List.copyOf(all.values()), update.site(), opened(verifiers, update.changed(), keys), keys);
  }

  private static Map<String, Verifiers> opened(
      Map<String, Verifiers> known, List<SiteStore.StoredEntry> rows, ServerKeys keys) {
    Map<String, Verifiers> verifiers = new HashMap<>(known);
    for (SiteStore.StoredEntry row : rows) {
      if (!row.verifiers().isEmpty()) {
        verifiers.put(row.name(), keys.openVerifiers(row.name(), row.verifiers()));
      } else if (row.kind() == EntryKind.USER) {
        verifiers.remove(row.name());
      }
    }
    return verifiers;
  }
}
