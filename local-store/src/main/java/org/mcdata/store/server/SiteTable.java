package org.mcdata.store.server;

import java.util.List;
import java.util.function.Supplier;
import org.mcdata.engine.server.site.EntryKind;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.store.jdbc.Sql;

/** The site's entries. */
record SiteTable(Supplier<Sql> sql) implements SiteStore {
  @Override
  public List<StoredEntry> entries() {
    return sql.get()
        .list(
            "SELECT * FROM site_entry ORDER BY place",
            row ->
                new StoredEntry(
                    row.constant("kind", EntryKind.class),
                    row.text("name"),
                    row.text("document"),
                    row.bytes("fingerprint"),
                    row.bytes("verifiers")));
  }

  @Override
  public void put(StoredEntry entry) {
    Object[] values = {
      entry.json(), entry.fingerprint(), entry.verifiers(), entry.kind(), entry.name()
    };
    if (sql.get()
            .update(
                "UPDATE site_entry SET document = ?, fingerprint = ?, verifiers = ? WHERE kind = ? AND name = ?",
                values)
        == 0) {
      sql.get()
          .update(
              "INSERT INTO site_entry (document, fingerprint, verifiers, kind, name) VALUES (?, ?, ?, ?, ?)",
              values);
    }
  }
}
