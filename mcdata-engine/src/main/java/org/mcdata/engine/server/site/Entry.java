package org.mcdata.engine.server.site;

import org.jspecify.annotations.Nullable;

/** The unit in which a site is changed and stored. A password is kept out of its JSON. */
record Entry(EntryKind kind, String name, JsonTree json, @Nullable String password) {
  record Key(EntryKind kind, String name) {}

  Key key() {
    return new Key(kind, name);
  }

  @Override
  public String toString() {
    return key().toString();
  }
}
