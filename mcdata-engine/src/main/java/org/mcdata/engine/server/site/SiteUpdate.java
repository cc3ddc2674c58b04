package org.mcdata.engine.server.site;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;

/**
 * The stored site with a site file laid over it. An entry is applied only if it has changed in the
 * file since it was last applied, so that the file does not undo edits made by other means.
 *
 * @param changed the entries to store
 */
public record SiteUpdate(Site site, List<SiteStore.StoredEntry> changed) {
  /** The key work that an update needs. */
  public interface Secrets {
    /** A keyed hash, so that it does not help anyone to guess a password. */
    Bytes fingerprint(String text);

    Bytes sealVerifiers(String user, String realm, String password);

    /** Gives the old ones if they are of the same password, so that it counts as no change. */
    Bytes resealVerifiers(String user, String realm, String password, Bytes old);
  }

  /** Decides only: nothing is stored if this throws. */
  public static SiteUpdate plan(
      List<SiteStore.StoredEntry> stored, @Nullable SiteFile file, Secrets secrets) {
    String domain = domain(stored, file);
    Map<Entry.Key, SiteStore.StoredEntry> before = new HashMap<>();
    Map<Entry.Key, Entry> entries = new LinkedHashMap<>();
    for (SiteStore.StoredEntry row : stored) {
      before.put(row.key(), row);
      if (!row.isRemoved()) {
        entries.put(
            row.key(),
            new Entry(
                row.kind(),
                row.name(),
                JsonTree.parse(row.json(), "The stored entry " + row.name(), false),
                null));
      }
    }
    List<SiteStore.StoredEntry> changed = new ArrayList<>();
    for (Entry entry : file == null ? List.<Entry>of() : file.entries()) {
      SiteStore.StoredEntry old = before.get(entry.key());
      String json = entry.json().canonical();
      String password = entry.password();
      Bytes fingerprint = secrets.fingerprint(json + requireNonNullElse(password, ""));
      if (old == null || !old.fingerprint().equals(fingerprint)) {
        Bytes kept = old == null ? Bytes.EMPTY : old.verifiers();
        Bytes verifiers =
            password == null ? kept : secrets.sealVerifiers(entry.name(), domain, password);
        changed.add(
            new SiteStore.StoredEntry(entry.kind(), entry.name(), json, fingerprint, verifiers));
        entries.put(entry.key(), entry);
      }
    }
    return new SiteUpdate(Site.of(domain, entries.values()), changed);
  }

  private static String domain(List<SiteStore.StoredEntry> stored, @Nullable SiteFile file) {
    Optional<String> known =
        stored.stream()
            .filter(row -> row.kind() == EntryKind.DOMAIN)
            .map(SiteStore.StoredEntry::name)
            .findFirst();
    if (file == null) {
      return known.orElseThrow(
          () ->
              new Problem(
                  "This data folder has no site yet: give a site file with --site, or import a roster."));
    }
    if (known.isPresent() && !known.get().equals(file.domain())) {
      throw file.otherDomain(known.get());
    }
    return file.domain();
  }
}
