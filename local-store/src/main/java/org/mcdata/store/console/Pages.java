package org.mcdata.store.console;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.store.jdbc.Database;

/** Reads the history a page at a time, at a cost that does not grow with its length. */
public final class Pages {
  /** A conversation, or one thread of it: the messages that share a Conversation ID. */
  public record Scope(Target conversation, @Nullable UUID thread) {}

  /** A thread, known by the message that opened it. */
  public record ThreadSummary(StoredMessage first, int messages) {}

  private final Database database;

  Pages(Database database) {
    this.database = database;
  }

  /** The messages just before {@code seq}, oldest first. */
  public List<StoredMessage> before(Scope scope, long seq, int limit) {
    List<StoredMessage> page =
        new ArrayList<>(page(scope, "backward", "seq < ?", "seq DESC", seq, limit));
    Collections.reverse(page);
    return page;
  }

  /** The messages just after {@code seq}, oldest first. */
  public List<StoredMessage> after(Scope scope, long seq, int limit) {
    return page(scope, "forward", "seq > ?", "seq", seq, limit);
  }

  /** The last that this user sent to anyone, or was sent directly. The oldest is first. */
  public List<StoredMessage> lastWith(McDataId user, int limit) {
    NavigableMap<Long, StoredMessage> found = new TreeMap<>();
    database
        .read(
            sql ->
                MessageRows.select(
                    sql,
                    "USE INDEX (message_sender) WHERE sender = ? ORDER BY sender, seq DESC LIMIT ?",
                    user,
                    limit))
        .forEach(message -> found.put(message.seq(), message));
    before(new Scope(new Target.ToUser(user), null), Long.MAX_VALUE, limit)
        .forEach(message -> found.put(message.seq(), message));
    return found.values().stream().skip(Math.max(0, found.size() - limit)).toList();
  }

  public Optional<StoredMessage> firstUnread(Target conversation) {
    return database.read(
        sql ->
            MessageRows.select(
                    sql,
                    "USE INDEX (message_stage) WHERE stage = ? AND peer = ? ORDER BY stage, peer, seq LIMIT 1",
                    StoredMessage.Progress.UNREAD,
                    conversation.id())
                .stream()
                .findFirst());
  }

  /** The most recently active first. */
  public List<ThreadSummary> threads(Target conversation, int limit) {
    return database.read(
        sql ->
            sql.list(
                "SELECT * FROM thread USE INDEX (thread_latest) WHERE peer = ? ORDER BY peer, last_seq DESC LIMIT ?",
                row ->
                    new ThreadSummary(
                        MessageRows.bySeq(sql, row.number("first_seq")).orElseThrow(),
                        row.integer("messages")),
                conversation.id(),
                limit));
  }

  /** H2 stops at the limit only if the ordering names every column of the index. */
  private List<StoredMessage> page(
      Scope scope, String direction, String range, String order, long seq, int limit) {
    McDataId peer = scope.conversation().id();
    UUID thread = scope.thread();
    String clauses =
        thread == null
            ? "USE INDEX (message_%s) WHERE peer = ? AND %s ORDER BY peer, %s LIMIT ?"
            : "USE INDEX (thread_%s) WHERE peer = ? AND thread_id = ? AND %s ORDER BY peer, thread_id, %s LIMIT ?";
    Object[] values =
        thread == null ? new Object[] {peer, seq, limit} : new Object[] {peer, thread, seq, limit};
    return database.read(
        sql -> MessageRows.select(sql, clauses.formatted(direction, range, order), values));
  }
}
