package org.mcdata.store.console;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/** Reads rows of the message table. */
final class MessageRows {
  private MessageRows() {}

  /** Runs {@code SELECT * FROM message} followed by the clauses. */
  static List<StoredMessage> select(Sql sql, String clauses, Object... values) {
    return sql.list("SELECT * FROM message " + clauses, row -> message(sql, row), values);
  }

  static Optional<StoredMessage> bySeq(Sql sql, long seq) {
    return select(sql, "WHERE seq = ?", seq).stream().findFirst();
  }

  static Target conversation(Row row) {
    return target(row, "peer");
  }

  private static StoredMessage message(Sql sql, Row row) {
    Target conversation = conversation(row);
    UUID inReplyTo = row.uuidOrNull("in_reply_to");
    Sds sds =
        new Sds(
            target(row, "addressee"),
            row.uuid("thread_id"),
            row.uuid("message_id"),
            row.instant("sent_at"),
            inReplyTo,
            null,
            row.constant("reports", DispositionRequest.class),
            Set.of(),
            payloads(row),
            row.constant("urgency", Urgency.class),
            row.flag("alert"),
            new Aliasing(row.idOrNull("from_alias"), row.idOrNull("to_alias")));
    StoredMessage.Tally tally =
        new StoredMessage.Tally(
            row.isNull("recipients") ? null : row.integer("recipients"),
            row.integer("delivered"),
            row.integer("read_by"),
            row.integer("expired"),
            row.integer("in_store"));
    return new StoredMessage(
        row.number("seq"),
        conversation,
        row.id("sender"),
        sds,
        row.instant("stored_at"),
        row.constant("stage", StoredMessage.Progress.class),
        row.isNull("refusal") ? null : row.constant("refusal", Refusal.class),
        tally,
        inReplyTo == null ? null : quote(sql, conversation, inReplyTo).orElse(null),
        KeptFiles.in(row),
        row.flag("from_store"),
        !row.isNull("off_network"));
  }

  /** Anyone can reuse a message ID, so the earliest use in the same conversation counts. */
  private static Optional<StoredMessage.Quote> quote(Sql sql, Target conversation, UUID messageId) {
    return sql.first(
        "SELECT sender, payloads, file_offer FROM message USE INDEX (message_identity) WHERE message_id = ? AND peer = ? ORDER BY seq LIMIT 1",
        row -> new StoredMessage.Quote(row.id("sender"), payloads(row)),
        messageId,
        conversation.id());
  }

  private static Target target(Row row, String column) {
    McDataId id = row.id(column);
    return row.flag("is_group") ? new Target.ToGroup(id) : new Target.ToUser(id);
  }

  private static List<Payload> payloads(Row row) {
    return row.isNull("file_offer")
        ? DataPayload.decode(row.bytes("payloads")).payloads()
        : List.of(KeptFiles.offer(row));
  }
}
