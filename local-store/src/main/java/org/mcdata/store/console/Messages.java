package org.mcdata.store.console;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.store.console.StoredMessage.Progress;
import org.mcdata.store.jdbc.Database;
import org.mcdata.store.jdbc.Sql;

/** Adds messages to the history, and moves each through its {@link Progress}. */
public final class Messages {
  private final Database database;

  Messages(Database database) {
    this.database = database;
  }

  /**
   * Keeps a message as unread, and says whether it is news. A repeat can only tell where its file
   * now is.
   */
  boolean receive(ReceivedSds message, Instant now) {
    return receiveAll(List.of(message), now);
  }

  /** As {@link #receive}, in one commit. */
  public boolean receiveAll(List<ReceivedSds> messages, Instant now) {
    return database.writeAndGet(
        sql -> {
          boolean news = false;
          for (ReceivedSds message : messages) {
            news |= arrive(sql, message.replyTarget(), message, Progress.UNREAD, now);
          }
          return news;
        });
  }

  /**
   * Puts messages in the outbox, all or none.
   *
   * @param draft the conversation whose draft they were made from, which the same commit clears
   */
  public void queue(McDataId self, List<Sds> messages, @Nullable Target draft, Instant now) {
    database.write(sql -> queue(sql, self, messages, draft, now));
  }

  static void queue(
      Sql sql, McDataId self, List<Sds> messages, @Nullable Target draft, Instant now) {
    messages.forEach(
        sds -> arrive(sql, sds.to(), new ReceivedSds(self, sds), Progress.WAITING, now));
    if (draft != null) {
      sql.update("UPDATE conversation SET draft = '' WHERE peer = ?", draft.id());
    }
  }

  public Optional<StoredMessage> find(McDataId sender, UUID messageId) {
    return database.read(sql -> find(sql, sender, messageId));
  }

  static Optional<StoredMessage> find(Sql sql, McDataId sender, UUID messageId) {
    return MessageRows.select(sql, "WHERE message_id = ? AND sender = ?", messageId, sender)
        .stream()
        .findFirst();
  }

  /** Oldest first. Meant for the stages that have work left, which hold few messages. */
  public List<StoredMessage> at(Progress progress) {
    return database.read(
        sql ->
            MessageRows.select(
                sql, "USE INDEX (message_stage) WHERE stage = ? ORDER BY seq", progress));
  }

  public int countWaiting() {
    return database.read(
        sql ->
            sql.first(
                    "SELECT COUNT(*) AS n FROM message WHERE stage = ?",
                    row -> row.integer("n"),
                    Progress.WAITING)
                .orElse(0));
  }

  public void accept(McDataId self, Sds sds) {
    Progress next = sds.to() instanceof Target.ToGroup ? Progress.UNCOUNTED : Progress.ACCEPTED;
    database.write(
        sql -> {
          advance(sql, self, sds.messageId(), Progress.WAITING, next);
          // It may have gone off-network too, and needs no upload now.
          sql.update(
              "UPDATE message SET off_network = NULL WHERE message_id = ? AND sender = ? AND off_network IS NOT NULL",
              sds.messageId(),
              self);
        });
  }

  public void refuse(McDataId self, Sds sds, Refusal reason) {
    database.write(
        sql ->
            sql.update(
                "UPDATE message SET stage = ?, refusal = ? WHERE message_id = ? AND sender = ?",
                Progress.REFUSED,
                reason,
                sds.messageId(),
                self));
  }

  /** Notes that messages were on screen, and returns those for which a read report is now owed. */
  public List<StoredMessage> see(Collection<StoredMessage> messages) {
    return database.writeAndGet(
        sql -> {
          List<StoredMessage> owed = new ArrayList<>();
          for (StoredMessage message : messages) {
            boolean asked = message.sds().reports().wantsRead() && message.file() == null;
            Progress next = asked ? Progress.REPORT_OWED : Progress.SEEN;
            if (advance(sql, message.from(), message.sds().messageId(), Progress.UNREAD, next)) {
              sql.update(
                  "UPDATE conversation SET unread = unread - 1 WHERE peer = ?",
                  message.conversation().id());
              if (asked) {
                owed.add(message);
              }
            }
          }
          return owed;
        });
  }

  /** The server has answered the read report. */
  public void reported(StoredMessage message) {
    database.write(
        sql ->
            advance(
                sql,
                message.from(),
                message.sds().messageId(),
                Progress.REPORT_OWED,
                Progress.SEEN));
  }

  /** Clears a conversation's unread count. Nobody read those messages, so no report is owed. */
  public void skipUnread(Target conversation) {
    database.write(
        sql -> {
          sql.update(
              "UPDATE message SET stage = ? WHERE stage = ? AND peer = ?",
              Progress.SEEN,
              Progress.UNREAD,
              conversation.id());
          sql.update("UPDATE conversation SET unread = 0 WHERE peer = ?", conversation.id());
        });
  }

  static boolean advance(Sql sql, McDataId sender, UUID messageId, Progress from, Progress to) {
    return sql.update(
            "UPDATE message SET stage = ? WHERE message_id = ? AND sender = ? AND stage = ?",
            to,
            messageId,
            sender,
            from)
        > 0;
  }

  private static boolean arrive(
      Sql sql, Target conversation, ReceivedSds message, Progress progress, Instant now) {
    Sds sds = message.sds();
    StoredMessage known = find(sql, message.from(), sds.messageId()).orElse(null);
    if (known == null) {
      long seq = Order.next(sql);
      insert(sql, seq, conversation, message, progress, now);
      sds.file()
          .ifPresent(
              offer ->
                  KeptFiles.put(
                      sql,
                      seq,
                      offer,
                      progress == Progress.WAITING ? KeptFile.Stage.HERE : KeptFile.Stage.OFFERED));
    } else if (known.fromStore() && !known.isOutgoing() && !message.unverified()) {
      // History got here first. It keeps its place, and is now news like any other.
      sql.update(
          "UPDATE message SET stage = ?, from_store = FALSE, stored_at = ?, from_alias = ?, to_alias = ? WHERE seq = ?",
          progress,
          now,
          sds.aliasing().from(),
          sds.aliasing().to(),
          known.seq());
      sds.file()
          .filter(offer -> known.file() != null && known.file().stage().isOnlyHeardOf())
          .ifPresent(offer -> KeptFiles.put(sql, known.seq(), offer, KeptFile.Stage.OFFERED));
    } else if (known.offNetwork()
        && !message.unverified()
        && known.file() == null
        && sds.file().isEmpty()) {
      return vouch(sql, known, sds);
    } else {
      KeptFiles.renew(sql, message.from(), sds);
      return false;
    }
    sql.update(
        "UPDATE conversation SET unread = unread + ?, closed = FALSE WHERE peer = ?",
        progress == Progress.UNREAD ? 1 : 0,
        conversation.id());
    return true;
  }

  /**
   * The server's word replaces what came off-network under the same ID, and is news if it differs.
   */
  private static boolean vouch(Sql sql, StoredMessage known, Sds sds) {
    boolean news =
        !sds.payloads().equals(known.sds().payloads())
            && !known.isOutgoing()
            && known.progress() != Progress.UNREAD;
    sql.update(
        "UPDATE message SET off_network = NULL, payloads = ?, urgency = ?, stage = ? WHERE seq = ?",
        DataPayload.encode(sds.payloads()),
        sds.urgency(),
        news ? Progress.UNREAD : known.progress(),
        known.seq());
    sql.update(
        "UPDATE conversation SET unread = unread + ? WHERE peer = ?",
        news ? 1 : 0,
        known.conversation().id());
    return news;
  }

  /** Only history starts with nothing left to do. */
  static void insert(
      Sql sql, long seq, Target conversation, ReceivedSds message, Progress progress, Instant at) {
    Sds sds = message.sds();
    McDataId peer = conversation.id();
    sql.update(
        """
        INSERT INTO message (seq, peer, is_group, sender, addressee, message_id, thread_id, in_reply_to,
          sent_at, stored_at, placed_at, from_store, reports, payloads, stage, urgency, alert,
                             from_alias, to_alias, off_network)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
        seq,
        peer,
        conversation instanceof Target.ToGroup,
        message.from(),
        sds.to().id(),
        sds.messageId(),
        sds.conversationId(),
        sds.inReplyTo(),
        sds.sentAt(),
        at,
        at,
        progress == Progress.SEEN || progress == Progress.ACCEPTED,
        sds.reports(),
        sds.file().isPresent() ? new byte[0] : DataPayload.encode(sds.payloads()),
        progress,
        sds.urgency(),
        sds.alert(),
        sds.aliasing().from(),
        sds.aliasing().to(),
        message.unverified() ? OffNetworkHistory.Copy.UNDECIDED : null);
    Conversations.ensure(sql, conversation);
    sql.update(
        "UPDATE conversation SET last_seq = GREATEST(last_seq, ?) WHERE peer = ?", seq, peer);
    String extend =
        "UPDATE thread SET first_seq = LEAST(first_seq, ?), last_seq = GREATEST(last_seq, ?), messages = messages + 1 WHERE peer = ? AND thread_id = ?";
    if (sql.update(extend, seq, seq, peer, sds.conversationId()) == 0) {
      sql.update("INSERT INTO thread VALUES (?, ?, ?, ?, 1)", peer, sds.conversationId(), seq, seq);
    }
  }
}
