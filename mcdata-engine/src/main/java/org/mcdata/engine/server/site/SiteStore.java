package org.mcdata.engine.server.site;

import java.util.List;
import org.mcdata.engine.model.Bytes;

/** Where the site is kept. */
public interface SiteStore {
  /**
   * One entry of the site.
   *
   * @param json as in a site file, without the password. Empty for an entry that has been removed,
   *     whose row stays so that an unchanged site file does not bring it back
   * @param fingerprint of the entry as a site file last had it, password included
   * @param verifiers a user's digest verifiers, encrypted; empty if there is no password
   */
  record StoredEntry(EntryKind kind, String name, String json, Bytes fingerprint, Bytes verifiers) {
    public boolean isRemoved() {
      return json.isEmpty();
    }

    Entry.Key key() {
      return new Entry.Key(kind, name);
    }

    StoredEntry holding(String changed, Bytes sealed) {
      return new StoredEntry(kind, name, changed, fingerprint, sealed);
    }
  }

  /** In the order in which they were first stored. */
  List<StoredEntry> entries();

  /** Adds the entry, or replaces the one of that kind and name. */
  void put(StoredEntry entry);
}
