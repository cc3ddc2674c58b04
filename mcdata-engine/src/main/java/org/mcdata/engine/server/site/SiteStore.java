package org.mcdata.engine.server.site;

import java.util.List;
import org.mcdata.engine.model.Bytes;

/** Where the site is kept. */
public interface SiteStore {
  /**
   * One entry of the site.
   *
   * @param json as in a site file, without the password
   * @param fingerprint of the entry as a site file last had it, password included
   * @param verifiers a user's digest verifiers, encrypted; empty if there is no password
   */
  record StoredEntry(
      EntryKind kind, String name, String json, Bytes fingerprint, Bytes verifiers) {}

  /** In the order in which they were first stored. */
  List<StoredEntry> entries();

  /** Adds the entry, or replaces the one of that kind and name. */
  void put(StoredEntry entry);
}
