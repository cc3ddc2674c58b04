package org.mcdata.store.server;

import java.util.List;
import java.util.function.Supplier;
import org.mcdata.engine.server.affiliation.AffiliationStore;
import org.mcdata.store.jdbc.Sql;

/** The affiliations. */
record AffiliationTable(Supplier<Sql> sql) implements AffiliationStore {
  @Override
  public List<Affiliation> all() {
    return sql.get()
        .list(
            "SELECT * FROM affiliation",
            row -> new Affiliation(row.id("user_id"), row.text("client_id"), row.id("group_id")));
  }

  @Override
  public void add(Affiliation affiliation) {
    sql.get()
        .update(
            "INSERT INTO affiliation VALUES (?, ?, ?)",
            affiliation.user(),
            affiliation.clientId(),
            affiliation.group());
  }

  @Override
  public void remove(Affiliation affiliation) {
    sql.get()
        .update(
            "DELETE FROM affiliation WHERE user_id = ? AND client_id = ? AND group_id = ?",
            affiliation.user(),
            affiliation.clientId(),
            affiliation.group());
  }
}
