package org.mcdata.store.console;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Report;
import org.mcdata.store.jdbc.Database;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/**
 * What each recipient has reported. Facts may come in any order, and a state only moves forward.
 */
public final class Receipts {
  /**
   * The most that is known of one recipient's copy.
   *
   * @param at null unless a report said when
   */
  public record Receipt(McDataId recipient, DeliveryState state, @Nullable Instant at) {}

  private record Subject(McDataId sender, UUID messageId) {}

  private final Database database;

  Receipts(Database database) {
    this.database = database;
  }

  public List<Receipt> of(McDataId sender, UUID messageId) {
    return database.read(sql -> list(sql, new Subject(sender, messageId)));
  }

  public void add(List<Report> reports) {
    database.write(
        sql -> {
          Set<Subject> subjects = new HashSet<>();
          for (Report report : reports) {
            Subject subject = new Subject(report.sender(), report.messageId());
            raise(
                sql,
                subject,
                new Receipt(
                    report.recipient(),
                    DeliveryState.SENT.after(report.disposition()),
                    report.at()));
            subjects.add(subject);
          }
          subjects.forEach(subject -> recount(sql, subject));
        });
  }

  /** Keeps the server's word on whom it accepted a group message for. */
  public void count(McDataId self, UUID messageId, List<Recipient> recipients) {
    Subject subject = new Subject(self, messageId);
    database.write(
        sql -> {
          recipients.forEach(
              recipient ->
                  raise(sql, subject, new Receipt(recipient.id(), recipient.state(), null)));
          sql.update(
              "UPDATE message SET recipients = 0 WHERE message_id = ? AND sender = ?",
              messageId,
              self);
          recount(sql, subject);
          stopCounting(sql, subject);
        });
  }

  /** The server cannot say who the recipients were, so the message keeps no total. */
  public void leaveUncounted(McDataId self, UUID messageId) {
    database.write(sql -> stopCounting(sql, new Subject(self, messageId)));
  }

  private static void stopCounting(Sql sql, Subject subject) {
    Messages.advance(
        sql,
        subject.sender(),
        subject.messageId(),
        StoredMessage.Progress.UNCOUNTED,
        StoredMessage.Progress.ACCEPTED);
  }

  private static void raise(Sql sql, Subject subject, Receipt news) {
    Optional<Receipt> known =
        sql.first(
            "SELECT * FROM receipt WHERE message_id = ? AND sender = ? AND recipient = ?",
            Receipts::receipt,
            subject.messageId(),
            subject.sender(),
            news.recipient());
    if (known.isEmpty() || supersedes(news, known.get())) {
      sql.update(
          "MERGE INTO receipt VALUES (?, ?, ?, ?, ?)",
          subject.messageId(),
          subject.sender(),
          news.recipient(),
          news.state(),
          news.at());
    }
  }

  private static boolean supersedes(Receipt news, Receipt known) {
    int order = news.state().compareTo(known.state());
    return order > 0 || (order == 0 && known.at() == null);
  }

  /** Reports can come before their message. */
  static void recount(Sql sql, McDataId sender, UUID messageId) {
    recount(sql, new Subject(sender, messageId));
  }

  private static void recount(Sql sql, Subject subject) {
    List<Receipt> all = list(sql, subject);
    long read = count(all, DeliveryState.READ);
    sql.update(
        """
        UPDATE message
        SET delivered = ?, read_by = ?, expired = ?, in_store = ?, downloaded = ?, furthest = ?,
            recipients = CASE WHEN recipients IS NOT NULL THEN CAST(? AS INTEGER) END
        WHERE message_id = ? AND sender = ?""",
        read + count(all, DeliveryState.DELIVERED),
        read,
        count(all, DeliveryState.EXPIRED),
        count(all, DeliveryState.STORED),
        count(all, DeliveryState.DOWNLOADED),
        all.stream().map(Receipt::state).max(Comparator.naturalOrder()).orElse(DeliveryState.SENT),
        all.size(),
        subject.messageId(),
        subject.sender());
  }

  private static long count(List<Receipt> receipts, DeliveryState state) {
    return receipts.stream().filter(receipt -> receipt.state() == state).count();
  }

  private static List<Receipt> list(Sql sql, Subject subject) {
    return sql.list(
        "SELECT * FROM receipt WHERE message_id = ? AND sender = ?",
        Receipts::receipt,
        subject.messageId(),
        subject.sender());
  }

  private static Receipt receipt(Row row) {
    return new Receipt(
        row.id("recipient"),
        row.constant("state", DeliveryState.class),
        row.isNull("reported_at") ? null : row.instant("reported_at"));
  }
}
