package org.mcdata.store.server;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.server.delivery.Parcel;
import org.mcdata.engine.server.delivery.QueueStore;
import org.mcdata.engine.server.delivery.Rank;
import org.mcdata.engine.wire.Part;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/** The delivery queue's parcels and entries. */
record QueueTables(Supplier<Sql> sql) implements QueueStore {
  private static final int PURGE_BATCH = 5_000;

  /** A message keeps its parcel's ID after the parcel is purged, and may reserve the next one. */
  @Override
  public long lastParcelId() {
    return Math.max(
        highest("SELECT MAX(id) AS id FROM parcel"),
        highest("SELECT MAX(id) + 1 AS id FROM sent_message"));
  }

  @Override
  public void addParcel(Parcel parcel, Packed contents) {
    sql.get()
        .update(
            "INSERT INTO parcel VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
            parcel.id(),
            parcel.rank().urgency(),
            parcel.rank().priority(),
            parcel.expiresAt(),
            contents.service(),
            contents.body().contentType(),
            contents.body().content(),
            parcel.rank().topic(),
            parcel.rank().supersedes());
  }

  @Override
  public Optional<Parcel> parcel(long id) {
    return sql.get()
        .first(
            "SELECT id, urgency, priority, topic, supersedes, expires_at FROM parcel WHERE id = ?",
            QueueTables::label,
            id);
  }

  @Override
  public Optional<Packed> contents(long parcelId) {
    return sql.get()
        .first(
            "SELECT service, content_type, content FROM parcel WHERE id = ?",
            row ->
                new Packed(
                    row.constant("service", Service.class),
                    new Part(row.text("content_type"), row.bytes("content"))),
            parcelId);
  }

  @Override
  public List<Owed> entries() {
    Map<String, McDataId> recipients = new HashMap<>();
    return sql.get()
        .list(
            "SELECT id, urgency, priority, topic, supersedes, expires_at, recipient FROM queue_entry JOIN parcel ON id = parcel_id",
            row ->
                new Owed(
                    label(row), recipients.computeIfAbsent(row.text("recipient"), McDataId::new)));
  }

  @Override
  public void addEntry(long parcelId, McDataId recipient) {
    sql.get()
        .update(
            "INSERT INTO queue_entry VALUES (?, ?) ON CONFLICT DO NOTHING", parcelId, recipient);
  }

  @Override
  public void removeEntry(long parcelId, McDataId recipient) {
    sql.get()
        .update(
            "DELETE FROM queue_entry WHERE parcel_id = ? AND recipient = ?", parcelId, recipient);
  }

  @Override
  public void purge(Instant expiredBefore) {
    sql.get()
        .list(
            "SELECT id FROM parcel WHERE expires_at < ? AND NOT EXISTS (SELECT 1 FROM queue_entry WHERE parcel_id = id) LIMIT ?",
            row -> row.number("id"),
            expiredBefore,
            PURGE_BATCH)
        .forEach(id -> sql.get().update("DELETE FROM parcel WHERE id = ?", id));
  }

  private long highest(String query) {
    return sql.get().first(query, row -> row.isNull("id") ? 0 : row.number("id")).orElseThrow();
  }

  private static Parcel label(Row row) {
    Rank rank =
        new Rank(
            row.constant("urgency", Urgency.class),
            row.integer("priority"),
            row.text("topic"),
            row.flag("supersedes"));
    return new Parcel(row.number("id"), rank, row.instant("expires_at"));
  }
}
