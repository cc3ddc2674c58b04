package org.mcdata.store.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.disposition.SentMessageStore;
import org.mcdata.engine.support.Digests;
import org.mcdata.engine.wire.binary.MessageSignalling;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/** Accepted messages and their reports. Recipients are one column, since they never change. */
record SentMessageTables(Supplier<Sql> sql) implements SentMessageStore {
  private static final int PURGE_BATCH = 200;

  @Override
  public boolean add(SentMessage message) {
    long digest = digestOf(message.sender(), message.signalling().messageId());
    for (SentMessage earlier : find(digest, message.sender(), message.signalling().messageId())) {
      if (earlier.to().id().equals(message.to().id())) {
        return false;
      }
    }
    sql.get()
        .update(
            "INSERT INTO sent_message VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            message.id(),
            message.sender(),
            digest,
            message.to().id(),
            message.to() instanceof Target.ToGroup,
            message.signalling().encode(),
            message.acceptedAt(),
            IdList.join(message.listed()),
            IdList.join(message.unlisted()),
            message.storedAs());
    return true;
  }

  @Override
  public List<SentMessage> find(McDataId sender, UUID messageId) {
    return find(digestOf(sender, messageId), sender, messageId);
  }

  private List<SentMessage> find(long digest, McDataId sender, UUID messageId) {
    List<SentMessage> found =
        sql.get()
            .list(
                "SELECT * FROM sent_message WHERE digest = ?", SentMessageTables::message, digest);
    found.removeIf(
        other ->
            !other.sender().equals(sender) || !other.signalling().messageId().equals(messageId));
    return found;
  }

  @Override
  public Optional<SentMessage> ofParcel(long parcelId) {
    return sql.get()
        .first(
            "SELECT * FROM sent_message WHERE id BETWEEN ? AND ? ORDER BY id DESC",
            SentMessageTables::message,
            parcelId - 1,
            parcelId);
  }

  @Override
  public Optional<SentMessage> storedAs(long body) {
    return sql.get()
        .first("SELECT * FROM sent_message WHERE stored_as = ?", SentMessageTables::message, body);
  }

  @Override
  public void setStoredAs(long messageKey, long body) {
    sql.get().update("UPDATE sent_message SET stored_as = ? WHERE id = ?", body, messageKey);
  }

  @Override
  public boolean addReport(StoredReport report) {
    return sql.get()
            .update(
                "INSERT INTO report VALUES (?, ?, ?, ?, FALSE) ON CONFLICT DO NOTHING",
                report.messageKey(),
                report.author(),
                report.disposition(),
                report.at())
        > 0;
  }

  @Override
  public void markPassedOn(StoredReport report) {
    sql.get()
        .update(
            "UPDATE report SET passed_on = TRUE WHERE message_key = ? AND author = ? AND disposition = ?",
            report.messageKey(),
            report.author(),
            report.disposition());
  }

  @Override
  public List<StoredReport> reportsOn(long messageKey) {
    return sql.get()
        .list("SELECT * FROM report WHERE message_key = ?", SentMessageTables::report, messageKey);
  }

  @Override
  public List<StoredReport> reportsNotPassedOn() {
    return sql.get()
        .list("SELECT * FROM report WHERE passed_on = FALSE", SentMessageTables::report);
  }

  @Override
  public boolean purge(Instant acceptedBefore) {
    List<Long> old =
        sql.get()
            .list(
                "SELECT id FROM sent_message WHERE stored_as = 0 AND accepted_at < ? LIMIT ?",
                row -> row.number("id"),
                acceptedBefore,
                PURGE_BATCH);
    for (long id : old) {
      sql.get().update("DELETE FROM report WHERE message_key = ?", id);
      sql.get().update("DELETE FROM sent_message WHERE id = ?", id);
    }
    return old.size() == PURGE_BATCH;
  }

  private static SentMessage message(Row row) {
    McDataId target = row.id("target");
    return new SentMessage(
        row.number("id"),
        row.id("sender"),
        row.flag("to_group") ? new Target.ToGroup(target) : new Target.ToUser(target),
        (MessageSignalling) Signalling.decode(row.bytes("signalling")),
        row.instant("accepted_at"),
        IdList.split(row.text("listed")),
        IdList.split(row.text("unlisted")),
        row.number("stored_as"));
  }

  private static StoredReport report(Row row) {
    return new StoredReport(
        row.number("message_key"),
        row.id("author"),
        row.constant("disposition", Disposition.class),
        row.instant("at_millis"));
  }

  /**
   * Message IDs are random, so each new one dirties another page of their index, which had best be
   * small. It is stored, so it never changes.
   */
  private static long digestOf(McDataId sender, UUID messageId) {
    byte[] both = (sender.uri() + ' ' + messageId).getBytes(UTF_8);
    return ByteBuffer.wrap(Digests.sha256().digest(both)).getLong();
  }
}
