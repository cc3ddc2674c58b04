package org.mcdata.engine.model.admin;

import org.jspecify.annotations.Nullable;

/**
 * A user, a group, an alias or the service, with only those settings that have been given.
 *
 * @param name which never changes. The service's is {@code service}
 * @param version changes whenever its values do; empty for one that is not stored yet
 */
public record SiteEntry(
    Kind kind, String name, Value.Fields values, String version, boolean hasPassword) {
  /** What an entry configures. */
  public enum Kind {
    SERVICE,
    USER,
    GROUP,
    ALIAS
  }

  public static SiteEntry newOne(Kind kind, String name) {
    return new SiteEntry(kind, name, Value.Fields.NONE, "", false);
  }

  public SiteEntry with(String key, @Nullable Value value) {
    return new SiteEntry(kind, name, values.with(key, value), version, hasPassword);
  }

  public String displayName() {
    return values.text("displayName").orElse(name);
  }
}
