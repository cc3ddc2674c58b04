package org.mcdata.store.server;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.server.messagestore.Holders;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.engine.server.messagestore.Packed;
import org.mcdata.engine.server.messagestore.StoredBody;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/** The message store's bodies, filings and tombstones. */
record ObjectTables(Supplier<Sql> sql, ChangeNumbers changes) implements ObjectStore {
  private static final int FORGET_BATCH = 10_000;

  @Override
  public long nextChange() {
    return changes.next(sql.get());
  }

  @Override
  public long lastChange() {
    return changes.last(sql.get());
  }

  @Override
  public long horizon() {
    return sql.get()
        .first("SELECT horizon FROM store_state", row -> row.number("horizon"))
        .orElseThrow();
  }

  @Override
  public void add(StoredBody body) {
    Party from = body.from();
    Packed content = body.content();
    sql.get()
        .update(
            "INSERT INTO stored_body VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            body.number(),
            body.at(),
            from == null ? null : from.id(),
            from == null ? null : from.name(),
            body.to().id(),
            body.to().name(),
            body.to().group(),
            content.event(),
            content.urgency(),
            content.alert(),
            content.head(),
            content.payloads(),
            body.lossless(),
            body.uploadedBy(),
            body.file(),
            body.standing().holders().octets(),
            body.standing().waiting().octets(),
            body.standing().withdrawn());
  }

  @Override
  public void setStanding(long body, StoredBody.Standing standing) {
    sql.get()
        .update(
            "UPDATE stored_body SET holders = ?, waiting = ?, withdrawn = ? WHERE number = ?",
            standing.holders().octets(),
            standing.waiting().octets(),
            standing.withdrawn(),
            body);
  }

  @Override
  public Optional<StoredBody> body(long number) {
    return sql.get()
        .first("SELECT * FROM stored_body WHERE number = ?", ObjectTables::body, number);
  }

  @Override
  public List<StoredBody> bodiesAfter(long number, int limit) {
    return sql.get()
        .list(
            "SELECT * FROM stored_body WHERE number > ? ORDER BY number LIMIT ?",
            ObjectTables::body,
            number,
            limit);
  }

  @Override
  public void removeBody(long number) {
    sql.get().update("DELETE FROM filing WHERE body = ?", number);
    sql.get().update("DELETE FROM stored_body WHERE number = ?", number);
  }

  @Override
  public void put(Filing filing) {
    remove(filing);
    sql.get()
        .update(
            "INSERT INTO filing VALUES (?, ?, ?, ?, ?, ?)",
            filing.changed(),
            filing.account(),
            filing.id(),
            filing.body(),
            filing.folder(),
            String.join("\n", filing.flags()));
  }

  @Override
  public void remove(Filing filing) {
    sql.get()
        .update("DELETE FROM filing WHERE account = ? AND id = ?", filing.account(), filing.id());
  }

  @Override
  public Optional<Filing> filing(int account, long id) {
    return sql.get()
        .first(
            "SELECT * FROM filing WHERE account = ? AND id = ?", ObjectTables::filing, account, id);
  }

  @Override
  public List<Filing> filingsOf(long body) {
    return sql.get().list("SELECT * FROM filing WHERE body = ?", ObjectTables::filing, body);
  }

  @Override
  public List<Filing> filingsOf(long body, int account) {
    return sql.get()
        .list(
            "SELECT * FROM filing WHERE body = ? AND account = ?",
            ObjectTables::filing,
            body,
            account);
  }

  @Override
  public boolean isFiled(long body) {
    return sql.get()
        .first("SELECT 1 FROM filing WHERE body = ? LIMIT 1", row -> true, body)
        .isPresent();
  }

  @Override
  public List<Filing> filingsIn(int account, String folder, int limit) {
    return sql.get()
        .list(
            "SELECT * FROM filing WHERE folder = ? AND account = ? LIMIT ?",
            ObjectTables::filing,
            folder,
            account,
            limit);
  }

  @Override
  public List<Filing> filingsAfter(long changed, int limit) {
    return sql.get()
        .list(
            "SELECT * FROM filing WHERE changed > ? ORDER BY changed LIMIT ?",
            ObjectTables::filing,
            changed,
            limit);
  }

  @Override
  public void add(Tombstone tombstone) {
    sql.get()
        .update(
            "INSERT INTO tombstone VALUES (?, ?, ?, ?)",
            tombstone.changed(),
            tombstone.id(),
            tombstone.body(),
            tombstone.accounts().octets());
  }

  @Override
  public List<Tombstone> tombstonesAfter(long changed, int limit) {
    return sql.get()
        .list(
            "SELECT * FROM tombstone WHERE changed > ? ORDER BY changed LIMIT ?",
            row ->
                new Tombstone(
                    row.number("changed"),
                    row.number("id"),
                    row.number("body"),
                    new Holders(row.bytes("accounts"))),
            changed,
            limit);
  }

  @Override
  public void forgetTombstones(long upTo) {
    sql
        .get()
        .list(
            "SELECT changed FROM tombstone WHERE changed <= ? ORDER BY changed LIMIT ?",
            row -> row.number("changed"),
            upTo,
            FORGET_BATCH)
        .stream()
        .max(Comparator.naturalOrder())
        .ifPresent(
            last -> {
              sql.get().update("DELETE FROM tombstone WHERE changed <= ?", last);
              sql.get().update("UPDATE store_state SET horizon = ?", last);
            });
  }

  private static StoredBody body(Row row) {
    return new StoredBody(
        row.number("number"),
        row.instant("at_millis"),
        row.isNull("sender") ? null : new Party(row.id("sender"), row.text("sender_name"), false),
        new Party(row.id("target"), row.text("target_name"), row.flag("to_group")),
        new Packed(
            row.flag("is_event"),
            row.constant("urgency", Urgency.class),
            row.flag("alert"),
            row.bytes("head"),
            row.bytes("payloads")),
        row.flag("lossless"),
        row.integer("uploaded_by"),
        row.uuidOrNull("file_id"),
        new StoredBody.Standing(
            new Holders(row.bytes("holders")),
            new Holders(row.bytes("waiting")),
            row.flag("withdrawn")));
  }

  private static Filing filing(Row row) {
    return new Filing(
        row.integer("account"),
        row.number("id"),
        row.number("body"),
        row.text("folder"),
        row.text("flags").lines().collect(Collectors.toSet()),
        row.number("changed"));
  }
}
