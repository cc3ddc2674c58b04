package org.mcdata.store.server;

import java.time.Instant;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.server.delivery.Parcel;
import org.mcdata.engine.server.delivery.QueueStore;
import org.mcdata.engine.server.delivery.Rank;
import org.mcdata.engine.server.messagestore.Packed;
import org.mcdata.engine.wire.Part;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/**
 * The delivery queue. A parcel that all its recipients take at once is one row added and deleted,
 * however many they are. Only one that lingers gets a second, which says who is done with it.
 */
record QueueTables(Supplier<Sql> sql) implements QueueStore {
  private static final int PURGE_BATCH = 200;
  private static final String LABELS =
      "SELECT id, urgency, priority, topic, supersedes, expires_at, recipients, done"
          + " FROM parcel LEFT JOIN parcel_progress ON id = parcel_id";

  private record Progress(int recipients, boolean returnable, BitSet done) {}

  private record Listed(Parcel parcel, List<String> recipients, BitSet done) {}

  /** A message keeps its parcel's ID after the parcel is gone, and may reserve the next one. */
  @Override
  public long lastParcelId() {
    return Math.max(
        highest("SELECT MAX(id) AS id FROM parcel"),
        highest("SELECT MAX(id) + 1 AS id FROM sent_message"));
  }

  @Override
  public void add(Parcel parcel, Packed contents, List<McDataId> recipients) {
    sql.get()
        .update(
            "INSERT INTO parcel VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            parcel.id(),
            parcel.rank().urgency(),
            parcel.rank().priority(),
            parcel.expiresAt(),
            contents.service(),
            contents.body().contentType(),
            contents.body().content(),
            contents.returnable(),
            IdList.join(recipients),
            recipients.size(),
            parcel.rank().topic(),
            parcel.rank().supersedes());
  }

  @Override
  public Optional<Packed> contents(long parcelId) {
    return sql.get()
        .first(
            "SELECT service, content_type, content, returnable FROM parcel WHERE id = ?",
            row ->
                new Packed(
                    row.constant("service", Service.class),
                    new Part(row.text("content_type"), row.bytes("content")),
                    row.flag("returnable")),
            parcelId);
  }

  @Override
  public List<Owed> entries() {
    Map<String, McDataId> users = new HashMap<>();
    return sql
        .get()
        .list(LABELS + " WHERE settled_at IS NULL ORDER BY id", row -> owed(listed(row), users))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void settle(long parcelId, BitSet places, Instant now) {
    String allAtOnce = "DELETE FROM parcel WHERE id = ? AND recipient_count = ? AND NOT returnable";
    if (sql.get().update(allAtOnce, parcelId, places.cardinality()) > 0) {
      return;
    }
    sql.get()
        .first(
            "SELECT recipient_count, returnable, done FROM parcel LEFT JOIN parcel_progress ON id = parcel_id WHERE id = ?",
            row -> new Progress(row.integer("recipient_count"), row.flag("returnable"), done(row)),
            parcelId)
        .ifPresent(
            progress -> {
              boolean isNew = progress.done().isEmpty();
              progress.done().or(places);
              boolean whole = progress.done().cardinality() == progress.recipients();
              if (whole && !progress.returnable()) {
                delete(parcelId);
              } else {
                note(parcelId, progress.done(), whole ? now : null, isNew);
              }
            });
  }

  @Override
  public Optional<Owed> putBack(long parcelId, McDataId recipient) {
    return sql.get()
        .first(LABELS + " WHERE id = ?", QueueTables::listed, parcelId)
        .filter(listed -> listed.recipients().contains(recipient.uri()))
        .map(
            listed -> {
              int place = listed.recipients().indexOf(recipient.uri());
              listed.done().clear(place);
              if (listed.done().isEmpty()) {
                sql.get().update("DELETE FROM parcel_progress WHERE parcel_id = ?", parcelId);
              } else {
                note(parcelId, listed.done(), null, false);
              }
              return new Owed(listed.parcel(), recipient, place);
            });
  }

  @Override
  public boolean purge(Instant settledBefore) {
    List<Long> spent =
        sql.get()
            .list(
                "SELECT parcel_id FROM parcel_progress WHERE settled_at < ? LIMIT ?",
                row -> row.number("parcel_id"),
                settledBefore,
                PURGE_BATCH);
    spent.forEach(this::delete);
    return spent.size() == PURGE_BATCH;
  }

  private void note(long parcelId, BitSet done, @Nullable Instant settledAt, boolean isNew) {
    sql.get()
        .update(
            isNew
                ? "INSERT INTO parcel_progress (done, settled_at, parcel_id) VALUES (?, ?, ?)"
                : "UPDATE parcel_progress SET done = ?, settled_at = ? WHERE parcel_id = ?",
            done.toByteArray(),
            settledAt,
            parcelId);
  }

  private void delete(long parcelId) {
    sql.get().update("DELETE FROM parcel_progress WHERE parcel_id = ?", parcelId);
    sql.get().update("DELETE FROM parcel WHERE id = ?", parcelId);
  }

  private long highest(String query) {
    return sql.get().first(query, row -> row.isNull("id") ? 0 : row.number("id")).orElseThrow();
  }

  private static List<Owed> owed(Listed listed, Map<String, McDataId> users) {
    return IntStream.range(0, listed.recipients().size())
        .filter(place -> !listed.done().get(place))
        .mapToObj(
            place ->
                new Owed(
                    listed.parcel(),
                    users.computeIfAbsent(listed.recipients().get(place), McDataId::new),
                    place))
        .toList();
  }

  private static Listed listed(Row row) {
    Rank rank =
        new Rank(
            row.constant("urgency", Urgency.class),
            row.integer("priority"),
            row.text("topic"),
            row.flag("supersedes"));
    return new Listed(
        new Parcel(row.number("id"), rank, row.instant("expires_at")),
        row.text("recipients").lines().toList(),
        done(row));
  }

  private static BitSet done(Row row) {
    return row.isNull("done") ? new BitSet() : BitSet.valueOf(row.bytes("done").asBuffer());
  }
}
