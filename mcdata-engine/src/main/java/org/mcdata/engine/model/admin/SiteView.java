package org.mcdata.engine.model.admin;

import java.util.List;
import java.util.Optional;

/** The whole site, disabled users included. It always has an entry for the service. */
public record SiteView(String domain, List<SiteEntry> entries) {
  public SiteView {
    entries = List.copyOf(entries);
  }

  public List<SiteEntry> all(SiteEntry.Kind kind) {
    return entries.stream().filter(entry -> entry.kind() == kind).toList();
  }

  public Optional<SiteEntry> find(SiteEntry.Kind kind, String name) {
    return entries.stream()
        .filter(entry -> entry.kind() == kind && entry.name().equals(name))
        .findFirst();
  }
}
