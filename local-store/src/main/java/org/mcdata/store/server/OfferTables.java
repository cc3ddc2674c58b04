package org.mcdata.store.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.distribution.Offer;
import org.mcdata.engine.server.distribution.OfferStore;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/** Offers of files, and where each recipient stands. */
record OfferTables(Supplier<Sql> sql) implements OfferStore {
  @Override
  public List<Stored> all() {
    Map<UUID, Map<McDataId, Offer.Stage>> stages = new HashMap<>();
    sql.get()
        .list(
            "SELECT * FROM offer_recipient",
            row ->
                stages
                        .computeIfAbsent(row.uuid("offer_id"), id -> new HashMap<>())
                        .putIfAbsent(row.id("recipient"), row.constant("stage", Offer.Stage.class))
                    == null);
    return sql.get()
        .list(
            "SELECT * FROM offer",
            row -> new Stored(offer(row), stages.getOrDefault(row.uuid("id"), Map.of())));
  }

  @Override
  public void add(Stored stored) {
    Offer offer = stored.offer();
    sql.get()
        .update(
            "INSERT INTO offer VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
            offer.id(),
            offer.file(),
            offer.sender(),
            offer.to().id(),
            offer.to() instanceof Target.ToGroup,
            offer.signalling().encode(),
            offer.urgency(),
            offer.offeredAt(),
            offer.expiresAt());
    stored
        .stages()
        .forEach(
            (user, stage) ->
                sql.get()
                    .update(
                        "INSERT INTO offer_recipient VALUES (?, ?, ?)", offer.id(), user, stage));
  }

  @Override
  public void setStage(UUID offer, McDataId user, Offer.Stage stage) {
    sql.get()
        .update(
            "UPDATE offer_recipient SET stage = ? WHERE offer_id = ? AND recipient = ?",
            stage,
            offer,
            user);
  }

  @Override
  public void remove(UUID offer) {
    sql.get().update("DELETE FROM offer_recipient WHERE offer_id = ?", offer);
    sql.get().update("DELETE FROM offer WHERE id = ?", offer);
  }

  private static Offer offer(Row row) {
    McDataId target = row.id("target");
    return new Offer(
        row.uuid("id"),
        row.uuid("file_id"),
        row.id("sender"),
        row.flag("to_group") ? new Target.ToGroup(target) : new Target.ToUser(target),
        (FdSignalling) Signalling.decode(row.bytes("signalling")),
        row.constant("urgency", Urgency.class),
        row.instant("offered_at"),
        row.instant("expires_at"));
  }
}
